// Finds the three.js lights in pasted code or JSX, and what is set on each.

import type { Light } from '../../generated/shadow-facts.js';
import { type Enclosure, OWN_MEMBER, type Owners } from '../camera/owners.js';
import type { Definition, Source, Span } from '../camera/source.js';
import { isName, isTag, lastPart } from '../camera/tokens.js';

export interface PastedLight {
  /** Its variable or its tag. */
  name: string;
  /** Missing where the text sets a shadow, and does not make the light. */
  kind?: Light;
  /** The last value of each property, by a path such as shadow.camera.left. A vector is there by its parts. */
  values: Map<string, Span>;
}

const KIND = /^<?(directional|spot|point)Light$/i;
const PARAMETERS: Record<Light, string[]> = {
  directional: [],
  spot: ['color', 'intensity', 'distance', 'angle'],
  point: ['color', 'intensity', 'distance'],
};
/** The properties that are given as a list, and what each place in it means. */
const PARTS: Record<string, string[]> = {
  position: ['x', 'y', 'z'],
  'target.position': ['x', 'y', 'z'],
  'shadow.mapSize': ['width', 'height'],
  'shadow.camera': ['left', 'right', 'top', 'bottom', 'near', 'far'],
};
const PERSPECTIVE_PARTS = ['fov', 'aspect', 'near', 'far'];
const OTHER_SPELLINGS: Record<string, string> = {
  'shadow.mapSize.x': 'shadow.mapSize.width',
  'shadow.mapSize.y': 'shadow.mapSize.height',
};
// No real alias is an alias of more.
const LONGEST_CHAIN = 4;

const kindOf = (token: string): Light | undefined =>
  KIND.exec(lastPart(token))?.[1]?.toLowerCase() as Light | undefined;

export class LightFinder {
  private readonly lights: PastedLight[] = [];
  /** What each short name stands for, as after const cam = light.shadow.camera. */
  private readonly aliases = new Map<string, string>();
  private readonly tags = new Map<number, PastedLight>();

  constructor(
    private readonly source: Source,
    private readonly owners: Owners,
  ) {}

  /** In one pass, so that a name which is used again belongs to the light that it holds at the time. */
  find(): PastedLight[] {
    const definitions = new Map(this.source.definitions.map((definition) => [definition.at, definition]));
    for (const [at, token] of this.source.tokens.entries()) {
      const [kind, definition, enclosure] = [kindOf(token), definitions.get(at), this.owners.enclosureAt(at)];
      if (kind && isTag(token)) this.tags.set(at, this.add(`${token}>`, kind));
      else if (kind && this.source.tokens[at - 1] === 'new') this.construct(at, kind);
      else if (isName(token) && this.source.callAt(at)) this.call(at);
      else if (definition && enclosure?.kind === 'tag') this.defineInTag(definition, enclosure);
      else if (definition) this.define(definition);
      else if (token === 'castShadow')
        this.tags.get(enclosure?.start ?? -1)?.values.set(token, { start: at, end: at + 1 });
      else if (token === '{') this.takeApart(at);
    }
    return this.lights;
  }

  private add(name: string, kind?: Light): PastedLight {
    const light = { name, kind, values: new Map() };
    this.lights.push(light);
    return light;
  }

  private construct(at: number, kind: Light): void {
    const light = this.add(this.owners.variableOf(at) ?? lastPart(this.source.tokens[at] as string), kind);
    this.setEach(light, PARAMETERS[kind], this.source.callAt(at)?.parameters ?? []);
  }

  private setEach(light: PastedLight, paths: string[], spans: Span[]): void {
    for (const [index, path] of paths.entries()) if (spans[index]) light.values.set(path, spans[index]);
  }

  private setParts(light: PastedLight, path: string, spans: Span[], parts = PARTS[path] ?? []): void {
    const paths = parts.map((part) => `${path}.${part}`);
    this.setEach(light, paths, spans.length === 1 ? parts.map(() => spans[0] as Span) : spans);
  }

  private fullName(named: Pick<Definition, 'name' | 'at'>): string {
    return [this.owners.ownerOf(named), lastPart(named.name)].filter(Boolean).join('.');
  }

  /** The light that a name belongs to, and the rest of the name. */
  private resolve(written: string): [PastedLight, string] | undefined {
    let name = written;
    for (let step = 0; step < LONGEST_CHAIN; step++)
      name = name.replace(/^[^.]+/, (root) => this.aliases.get(root) ?? root);
    const known = [...this.lights].reverse().find((light) => name.startsWith(`${light.name}.`));
    if (known) return [known, name.slice(known.name.length + 1)];
    const [, owner = '', path] = /^(?:(.*?)\.)?(shadow\..*)$/.exec(name) ?? [];
    return path ? [this.lights.find((light) => light.name === owner) ?? this.add(owner), path] : undefined;
  }

  private call(at: number): void {
    const { name, parameters } = this.source.callAt(at) as NonNullable<ReturnType<Source['callAt']>>;
    const [light, path = ''] = this.resolve(this.fullName({ name, at })) ?? [];
    const method = lastPart(path);
    const vector = path.slice(0, -method.length - 1);
    if (!light || !Object.hasOwn(PARTS, vector) || vector === 'shadow.camera') return;
    const end = this.source.after(at + 1);
    const isPlain = /^set(Scalar)?$/.test(method) && this.source.tokens[end] !== '.';
    // Any other method gives a value that is not known here, and the call itself then stands for it.
    this.setParts(light, vector, isPlain ? parameters : [{ start: at, end }]);
  }

  /** const { camera, mapSize } = light.shadow */
  private takeApart(opener: number): void {
    const { tokens } = this.source;
    const end = this.source.after(opener);
    const owner = tokens[end + 1]?.replace(OWN_MEMBER, '');
    if (tokens[end] !== '=' || !isName(owner)) return;
    for (const { start, end: last } of this.source.listAt(opener).items)
      this.aliases.set(tokens[last - 1] as string, `${owner}.${tokens[start]}`);
  }

  private define(definition: Definition): void {
    const { tokens } = this.source;
    const { start, end } = definition;
    const name = definition.name.replace(OWN_MEMBER, '');
    const value = tokens[start]?.replace(OWN_MEMBER, '') ?? '';
    const isAlias = end === start + 1 && isName(value) && !name.includes('.') && tokens[start - 1] === '=';
    if (isAlias) this.aliases.set(name, value);
    const [light, path] = (!isAlias && this.resolve(this.fullName(definition))) || [];
    if (light && path) this.set(light, path, definition);
  }

  private defineInTag(definition: Definition, { start, label }: Enclosure): void {
    const { name } = definition;
    const own = this.tags.get(start);
    const items = (): Span[] => this.itemsOf(definition);
    if (own?.kind && name === 'args') this.setEach(own, PARAMETERS[own.kind], items());
    else if (own) this.set(own, name, definition);
    // A camera inside the light's tag, with attach="shadow-camera".
    const outer = [...this.tags.values()].at(-1);
    if (!outer || !/ shadow.camera$/.test(label)) return;
    if (name !== 'args') this.set(outer, `shadow.camera.${name}`, definition);
    else this.setParts(outer, 'shadow.camera', items(), /perspective/i.test(label) ? PERSPECTIVE_PARTS : undefined);
  }

  private set(light: PastedLight, path: string, { start, end }: Span): void {
    const { tokens } = this.source;
    // In a = b = 2048, both have the last value.
    const value = { start: Math.max(start, tokens.lastIndexOf('=', end - 1) + 1), end };
    if (!Object.hasOwn(PARTS, path)) light.values.set(OTHER_SPELLINGS[path] ?? path, value);
    else {
      const isPerspective = /PerspectiveCamera$/.test(tokens[value.start + 1] ?? '');
      this.setParts(light, path, this.itemsOf(value), isPerspective ? PERSPECTIVE_PARTS : undefined);
    }
  }

  /** The numbers of {[1, 2]} or of new THREE.Vector2(1, 2). Any other value is one item. */
  private itemsOf(value: Span): Span[] {
    const { tokens } = this.source;
    const start = value.start + (tokens[value.start] === '{' ? 1 : 0);
    if (tokens[start] === '[') return this.source.listAt(start).items;
    return (tokens[start] === 'new' && this.source.callAt(start + 1)?.parameters) || [value];
  }
}
