/** Scenarios and systems are stored alike; this is their one way to the service. */
import type { FieldProblem } from '@/contract/errors';
import type { AlternativeKind, Alternatives, Id, Stored } from '@/contract/workspace';
import type { Table } from '@/report/tables/table';
import type { call } from '../client';

/** What an editing session must know of its kind of document. */
export interface EditRules<Kind extends AlternativeKind> {
  readonly kind: Kind;
  /** What the engineer last typed: the stored draft if there is one, else the valid version. */
  draftOf(stored: Stored<Kind>): Alternatives[Kind];
  problemsOf(draft: Alternatives[Kind]): FieldProblem[];
  /** Shown when two windows have changed the document. */
  differences?(mine: Alternatives[Kind], theirs: Alternatives[Kind]): Table;
}

export interface Documents<Kind extends AlternativeKind> {
  get(id: Id): Promise<Stored<Kind>>;
  create(projectId: Id, document: Alternatives[Kind]): Promise<Stored<Kind>>;
  save(at: { id: Id; revision: number }, document: Alternatives[Kind]): Promise<Stored<Kind>>;
  saveDraft(at: { id: Id; revision: number }, draft: unknown): Promise<Stored<Kind>>;
}

export function documentsOf<Kind extends AlternativeKind>(kind: Kind, service: typeof call): Documents<Kind> {
  // The two families of calls differ only in the word for their kind, which the type checker cannot follow.
  const ask = (verb: string, input: object): Promise<Stored<Kind>> =>
    (service as (name: string, input: object) => Promise<Stored<Kind>>)(`${kind}s.${verb}`, input);
  return {
    get: (id) => ask('get', { id }),
    create: (projectId, document) => ask('create', { projectId, [kind]: document }),
    save: ({ id, revision }, document) => ask('save', { id, revision, [kind]: document }),
    saveDraft: ({ id, revision }, draft) => ask('saveDraft', { id, revision, draft }),
  };
}

/** The last valid version. */
export function documentOf<Kind extends AlternativeKind>(
  kind: Kind,
  stored: Stored<Kind>,
): Alternatives[Kind] {
  return (stored as Pick<Alternatives, Kind>)[kind];
}
