import { remember } from '../../functions/model/memo.js';
import type { Place } from '../../functions/model/place.js';
import { addressOf, addressText, type Address } from './relocation.js';
import type { Change, Revision } from './revision.js';

/** An address, then each one around it. */
function outwardFrom({ source, path }: Address): string[] {
  return [...path.map((_, index) => path.slice(0, path.length - index)), []].map((steps) =>
    addressText({ source, path: steps }),
  );
}

/** Gives the changes that edited nearest to a place of the revised files. */
export function suspectsIn<Taken extends Change>({
  made,
  relocate,
}: Revision<Taken>): (address: Address) => Taken[] {
  const editedAt = new Map<string, Set<Taken>>();
  const editedWithin = new Map<string, Set<Taken>>();
  const note = (index: typeof editedAt, key: string, change: Taken): void => {
    remember(index, key, () => new Set<Taken>()).add(change);
  };
  const addressesAfter = (place: Place): Address[] => {
    const addresses = relocate(addressOf(place));
    return addresses.length === 0 && place.parent ? addressesAfter(place.parent) : addresses;
  };
  for (const change of made) {
    for (const address of change.edits.flatMap(({ place }) => addressesAfter(place))) {
      note(editedAt, addressText(address), change);
      for (const key of outwardFrom(address)) note(editedWithin, key, change);
    }
  }
  return (address) => {
    const key = outwardFrom(address).find((around) => editedWithin.has(around)) ?? '';
    return [...(editedAt.get(key) ?? editedWithin.get(key) ?? made)];
  };
}
