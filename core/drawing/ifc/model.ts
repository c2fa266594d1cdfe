import * as ifc from 'web-ifc';
import { InputError } from '../../support/errors.ts';
import { damaged, type LibraryFiles } from '../formats.ts';

const SNIFFED_BYTES = 16_384;
const MOST_NESTING = 16;
const SI_PREFIXES: Record<string, number> = { MILLI: 0.001, CENTI: 0.01, DECI: 0.1, KILO: 1000 };

/** The fields of an entity that are read here. A reference's value is the id of another entity. */
export interface IfcEntity {
  Name?: { value: string } | null;
  LongName?: { value: string } | null;
  Elevation?: { value: number } | null;
  ObjectPlacement?: Reference | null;
  Representation?: Reference | null;
  RelatingObject?: Reference | null;
  RelatedObjects?: Reference[] | null;
  RelatingStructure?: Reference | null;
  RelatedElements?: Reference[] | null;
  UnitsInContext?: Reference | null;
  Units?: Reference[] | null;
  UnitType?: { value: string } | null;
  Prefix?: { value: string } | null;
  ConversionFactor?: Reference | null;
  ValueComponent?: { value: number } | null;
  UnitComponent?: Reference | null;
}

interface Reference {
  value: number;
}

/** Triangles in metres. The positions are x, y and z for each vertex, with z up. */
export interface Mesh {
  positions: Float64Array;
  indices: Uint32Array;
}

/** An open IFC file: its entities, what each is part of, and their shapes. */
export class Model {
  /** The whole of each part, or else the storey or space that contains it. */
  private readonly parents = new Map<number, number>();

  private constructor(
    readonly api: ifc.IfcAPI,
    private readonly id: number,
  ) {
    for (const relation of this.idsOf(ifc.IFCRELCONTAINEDINSPATIALSTRUCTURE)) {
      const { RelatingStructure, RelatedElements } = this.entity(relation);
      this.adopt(RelatingStructure, RelatedElements);
    }
    for (const relation of this.idsOf(ifc.IFCRELAGGREGATES)) {
      const { RelatingObject, RelatedObjects } = this.entity(relation);
      this.adopt(RelatingObject, RelatedObjects);
    }
  }

  static async open(bytes: Uint8Array, files: LibraryFiles): Promise<Model> {
    const text = (part: Uint8Array): string => new TextDecoder().decode(part);
    const schema = /FILE_SCHEMA\s*\(\s*\(\s*'([^']*)'/i.exec(text(bytes.subarray(0, SNIFFED_BYTES)))?.[1];
    if (schema !== undefined && !/^IFC/i.test(schema)) {
      throw new InputError('This is a STEP model, but not of a building: export it as IFC, or its plan as DWG or DXF.');
    }
    // The library reads as much as there is, so the walls in a lost end would be missed in silence.
    if (!/END-ISO-10303-21/i.test(text(bytes.subarray(-SNIFFED_BYTES)))) throw damaged('ifc', 'is cut short');
    const api = new ifc.IfcAPI();
    await api.Init((name) => files.locate(`web-ifc/${name}`), true);
    api.SetLogLevel(ifc.LogLevel.LOG_LEVEL_OFF);
    const id = api.OpenModel(bytes.subarray(bytes.indexOf('I'.charCodeAt(0))), { CIRCLE_SEGMENTS: 24 });
    if (id < 0) throw damaged('ifc', `is damaged, or its schema ${schema ?? ''} is not known`);
    return new Model(api, id);
  }

  /** The entities of a type and of its subtypes. */
  idsOf(type: number): number[] {
    return [...this.api.GetLineIDsWithType(this.id, type, true)];
  }

  entity(id: number): IfcEntity {
    return this.api.GetLine(this.id, id) ?? {};
  }

  /** The entity, what it is part of, and so on up to the project. */
  lineage(id: number): number[] {
    const chain = [id];
    let parent = this.parents.get(id);
    while (parent !== undefined && chain.length < MOST_NESTING) {
      chain.push(parent);
      parent = this.parents.get(parent);
    }
    return chain;
  }

  /** Meshes come in metres, but the numbers in entities are in this unit. */
  metresPerUnit(): number {
    const follow = (reference?: Reference | null): IfcEntity => (reference ? this.entity(reference.value) : {});
    const [project] = this.idsOf(ifc.IFCPROJECT).map((id) => this.entity(id));
    const units = follow(project?.UnitsInContext).Units ?? [];
    const length = units.map(follow).find(({ UnitType }) => UnitType?.value === 'LENGTHUNIT') ?? {};
    const { ValueComponent, UnitComponent } = follow(length.ConversionFactor);
    const { Prefix } = UnitComponent ? follow(UnitComponent) : length;
    return (ValueComponent?.value ?? 1) * (SI_PREFIXES[Prefix?.value ?? ''] ?? 1);
  }

  /** The height of an entity's own origin, in the file's unit. */
  heightOf(id: number): number | null {
    const placement = this.entity(id).ObjectPlacement;
    return placement ? this.api.GetWorldTransformMatrix(this.id, placement.value)[14] : null;
  }

  /** The solids of an element, with its openings cut. */
  meshesOf(id: number): Mesh[] {
    const { api } = this;
    const meshes: Mesh[] = [];
    api.StreamMeshes(this.id, [id], ({ geometries }) => {
      for (let index = 0; index < geometries.size(); index++) {
        const { geometryExpressID, flatTransformation } = geometries.get(index);
        const geometry = api.GetGeometry(this.id, geometryExpressID);
        const vertices = api.GetVertexArray(geometry.GetVertexData(), geometry.GetVertexDataSize());
        const indices = api.GetIndexArray(geometry.GetIndexData(), geometry.GetIndexDataSize());
        if (indices.length > 0) meshes.push({ positions: placed(vertices, flatTransformation), indices });
        geometry.delete();
      }
    });
    return meshes;
  }

  private adopt(parent: Reference | null | undefined, children: Reference[] | null | undefined): void {
    if (parent) for (const child of children ?? []) this.parents.set(child.value, parent.value);
  }
}

/** The library gives a position and a normal for each vertex, and a matrix into a world whose y is up. */
function placed(vertices: Float32Array, matrix: number[]): Float64Array {
  const positions = new Float64Array(vertices.length / 2);
  for (let at = 0; at < vertices.length; at += 6) {
    const row = (axis: number): number =>
      matrix[axis] * vertices[at] +
      matrix[axis + 4] * vertices[at + 1] +
      matrix[axis + 8] * vertices[at + 2] +
      matrix[axis + 12];
    positions.set([row(0), -row(2), row(1)], at / 2);
  }
  return positions;
}
