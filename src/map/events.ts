import type {EventsKey} from 'ol/events.js';

/** Adds one kind of event to the `on`, `once` or `un` of an OpenLayers class. */
export type Listen<Type extends string, Event, Result = EventsKey> = (
  type: Type,
  listener: (event: Event) => unknown,
) => Result;
