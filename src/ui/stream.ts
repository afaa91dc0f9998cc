// The offer to stream terrain. The answer belongs to the browser: no project file or link can give it.
import {html, nothing} from 'lit-html';
import {live} from 'lit-html/directives/live.js';
import {isPartial} from '../project/figures/headline.js';
import type {Workspace} from '../project/Workspace.js';
import {rememberAnswer} from '../storage/answers.js';
import {hostOf} from '../terrain/sourceNames.js';
import {type NamedService, serviceKey} from '../terrain/stream/service.js';
import {button, buttons, hint} from './widgets.js';

function answer(workspace: Workspace, service: NamedService, isYes: boolean): unknown {
  rememberAnswer(serviceKey(service), isYes);
  return workspace.setStreaming(isYes);
}

function sources({name, url, geoids}: NamedService): string {
  const host = hostOf(url);
  const geoid = geoids ? `, and a geoid from ${hostOf(geoids)}` : '';
  return `From ${name}${name === host ? '' : ` (${host.split('.').slice(-2).join('.')})`}${geoid}. ${geoids ? 'They see' : 'It sees'} which places you look at.`;
}

function lacksHeights({retry, figures: {verdict, heights, terrain}}: Workspace): boolean {
  return (
    retry !== undefined ||
    verdict.code === 'no-terrain' ||
    (verdict.code === 'share' && !verdict.isRough && isPartial(verdict.measure)) ||
    (['no-system', 'no-area'].includes(verdict.code) && !!heights && !terrain)
  );
}

export function streamOffer(workspace: Workspace) {
  const {service, isStreaming} = workspace.terrains;
  if (!service || isStreaming !== undefined || workspace.question || !lacksHeights(workspace)) {
    return nothing;
  }
  return html`<div class="ol-ground-offer" role="group" aria-label="Terrain offer">
    ${buttons(
      button('Stream terrain', () => answer(workspace, service, true), {look: 'primary'}),
      button('No thanks', () => answer(workspace, service, false), {look: 'link'}),
    )}
    ${hint(sources(service))}
  </div>`;
}

/** Where the answer can be changed. */
export function streamSetting(workspace: Workspace) {
  const {service, isStreaming} = workspace.terrains;
  return service
    ? html`<label class="ol-ground-check">
        <input
          type="checkbox"
          .checked=${live(!!isStreaming)}
          @change=${() => answer(workspace, service, !isStreaming)}
        />
        <span>Stream terrain where there is no DEM<small>${sources(service)}</small></span>
      </label>`
    : nothing;
}
