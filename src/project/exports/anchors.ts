// The two points by which a system is proved, on the sheet and in a controller's job alike.
import {type JobPoint, ownPoints} from '../../crs/vendors/jobPoints.js';
import {pointToCheck} from '../../geodesy/pointToCheck.js';
import {checkReach} from '../../systems/reach.js';
import type {Choice} from '../Choice.js';
import {transformTo} from '../datum.js';
import type {Design, Project} from '../Project.js';
import {designFor} from '../sections.js';

/** The design whose base point has coordinates in a system. Where the transform refuses, there is none. */
export function anchoredDesign(project: Project, choice: Choice): Design | undefined {
  const {design} = project;
  return design && !transformTo(project, choice.system).refusal
    ? designFor(design, choice)
    : undefined;
}

/** The base point and the check point, or else two points of the system's own, on whole seconds. */
export function anchorsOf(project: Project, choice: Choice): JobPoint[] {
  const design = anchoredDesign(project, choice);
  if (!design) {
    const {system} = choice;
    const near = project.design?.basePoint.map((degrees) => Math.round(degrees * 60) / 60);
    return near
      ? [
          {name: 'NEAR', point: near},
          {name: 'CHECK', point: pointToCheck(near)},
        ]
      : ownPoints(system);
  }
  const {basePoint, height} = design;
  checkReach(choice.system, basePoint);
  // The check line may lie in another section.
  const line = design === project.design ? project.checkLine : undefined;
  const point = pointToCheck(basePoint, line);
  const end = line?.find((each) => each.point === point);
  return [
    {name: 'BASE', point: basePoint, ellipsoidHeight: height.ellipsoidHeight},
    {name: 'CHECK', point, ellipsoidHeight: end?.height.ellipsoidHeight},
  ];
}
