import {html, nothing} from 'lit-html';
import {coordinateRows, factorRows, methodName, parameterRows} from '../../formats/keyIn/rows.js';
import {UNIT_NAMES} from '../../geodesy/units.js';
import type {Context, Section} from '../Context.js';
import {button, buttons, heading, hint, rowList} from '../widgets.js';

/** The parameters of the system in use, and the zone's factors at the base point. */
export function systemSection({model}: Context): Section {
  return {
    render() {
      const {current, design} = model;
      if (!current) {
        return hint('Click the map, or type a base point, to make a ground system.');
      }
      const {system, kind} = current;
      const back = button('Use the ground system instead', () => model.store.adopt(undefined));
      return html`
        <p class="ol-ground-name">${system.name}</p>
        ${hint(`${methodName(system)}; ${system.datum}; ${UNIT_NAMES[system.unit]}`)}
        ${rowList(parameterRows(system))} ${kind !== 'ground' && design ? buttons(back) : nothing}
        ${
          design
            ? html`${heading('At the base point')}
              ${rowList([
                ...(kind === 'state-plane'
                  ? []
                  : coordinateRows('Ground', system, design.basePoint)),
                ...coordinateRows('State Plane', design.grid, design.basePoint),
                ...factorRows(
                  design.grid.factorsAt(design.basePoint, design.height.ellipsoidHeight),
                ),
              ])}
              ${hint(`The factors and the convergence are those of ${design.grid.zone?.name}.`)}`
            : nothing
        }
      `;
    },
  };
}
