/** Entry n takes the database from version n to n + 1. A released entry is never edited: add another. */
export const MIGRATIONS: readonly string[] = [
  `
  CREATE TABLE projects (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    revision INTEGER NOT NULL DEFAULT 1,
    name TEXT NOT NULL,
    notes TEXT NOT NULL,
    archived INTEGER NOT NULL DEFAULT 0,
    updatedAt TEXT NOT NULL,
    deletedAt TEXT
  ) STRICT;

  CREATE TABLE scenarios (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    projectId INTEGER NOT NULL REFERENCES projects ON DELETE CASCADE,
    revision INTEGER NOT NULL DEFAULT 1,
    name TEXT NOT NULL,
    figures TEXT NOT NULL, -- hash of the document without its name and notes
    updatedAt TEXT NOT NULL,
    deletedAt TEXT,
    notes TEXT NOT NULL,
    document TEXT NOT NULL,
    draft TEXT
  ) STRICT;
  CREATE INDEX scenariosOfProject ON scenarios (projectId);

  -- Frozen scenarios, each kept once however many runs were made from it.
  CREATE TABLE snapshots (hash TEXT PRIMARY KEY, document TEXT NOT NULL) STRICT;

  -- The long columns come last, so that lists need not read them.
  CREATE TABLE runs (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    scenarioId INTEGER NOT NULL REFERENCES scenarios ON DELETE CASCADE,
    label TEXT NOT NULL,
    state TEXT NOT NULL,
    owner TEXT, -- the instance that is working on it
    model TEXT NOT NULL,
    method TEXT NOT NULL,
    status TEXT,
    unit TEXT NOT NULL,
    objective REAL,
    supplyReliability REAL,
    supplyReliabilityError REAL,
    allGoalsMet INTEGER,
    steered INTEGER NOT NULL,
    asStated INTEGER NOT NULL, -- 0 if its options replace the scenario's supply reliability
    figures TEXT NOT NULL,
    snapshot TEXT NOT NULL REFERENCES snapshots,
    engineVersion TEXT NOT NULL,
    createdAt TEXT NOT NULL,
    deletedAt TEXT,
    design TEXT,
    options TEXT NOT NULL,
    error TEXT,
    steering TEXT,
    solution TEXT
  ) STRICT;
  CREATE INDEX runsOfScenario ON runs (scenarioId, deletedAt);
  CREATE INDEX runsOfSnapshot ON runs (snapshot);
  CREATE INDEX runsInProgress ON runs (owner) WHERE state = 'running';

  -- What spares a steered run its replay. It can always be made again from the script.
  CREATE TABLE steeringCaches (
    runId INTEGER PRIMARY KEY REFERENCES runs ON DELETE CASCADE,
    document TEXT NOT NULL
  ) STRICT;

  CREATE TABLE simulations (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    runId INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
    createdAt TEXT NOT NULL,
    deletedAt TEXT,
    document TEXT NOT NULL
  ) STRICT;
  CREATE INDEX simulationsOfRun ON simulations (runId);

  CREATE TABLE records (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    projectId INTEGER NOT NULL REFERENCES projects ON DELETE CASCADE,
    name TEXT NOT NULL,
    firstMonth TEXT NOT NULL,
    lastMonth TEXT NOT NULL,
    completeMonths INTEGER NOT NULL,
    createdAt TEXT NOT NULL,
    deletedAt TEXT,
    document TEXT NOT NULL
  ) STRICT;
  CREATE INDEX recordsOfProject ON records (projectId);

  CREATE TABLE preferences (key TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT;
  `,
  `
  -- A system is a row of this table too, so a run's scenarioId may name one.
  ALTER TABLE scenarios ADD COLUMN kind TEXT NOT NULL DEFAULT 'scenario';
  ALTER TABLE runs ADD COLUMN operated TEXT;

  -- A study is of an alternative, of a record, or of neither.
  CREATE TABLE studies (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    projectId INTEGER NOT NULL REFERENCES projects ON DELETE CASCADE,
    scenarioId INTEGER REFERENCES scenarios ON DELETE CASCADE,
    recordId INTEGER REFERENCES records ON DELETE CASCADE,
    kind TEXT NOT NULL,
    name TEXT NOT NULL,
    headline TEXT NOT NULL,
    figures TEXT, -- of the alternative, when the study began
    engineVersion TEXT NOT NULL,
    createdAt TEXT NOT NULL,
    deletedAt TEXT,
    input TEXT NOT NULL,
    answer TEXT NOT NULL
  ) STRICT;
  CREATE INDEX studiesOfProject ON studies (projectId);
  CREATE INDEX studiesOfScenario ON studies (scenarioId);
  CREATE INDEX studiesOfRecord ON studies (recordId);
  `,
];
