// The architecture, as rules about imports. `pnpm lint` holds the source to them, type imports included.

/** For each package, the others that it may import. */
const PACKAGES = {
  linalg: [],
  solver: [],
  uncertainty: ['linalg'],
  series: ['linalg', 'solver'],
  fit: ['linalg', 'solver', 'uncertainty', 'series'],
  dcc: [],
  table: ['dcc'],
  conformity: ['uncertainty'],
  compare: ['fit', 'uncertainty', 'conformity'],
  formula: ['fit', 'uncertainty'],
  report: ['fit', 'uncertainty', 'formula', 'conformity', 'compare', 'dcc'],
  workflow: ['uncertainty', 'fit', 'table', 'formula', 'conformity'],
  workbench: ['fit', 'table', 'formula', 'conformity', 'compare', 'report', 'workflow'],
  cli: ['fit', 'table', 'formula', 'conformity', 'compare', 'report', 'workflow', 'workbench'],
};

/** The folders of a package's source, in order. Each may import only from those before it. */
const FOLDERS = {
  uncertainty: [
    'outcome',
    'distributions',
    'lineage',
    'number',
    'inputs',
    'slope',
    'propagation',
    'monte-carlo',
    'archive',
  ],
  fit: [
    'outcome',
    'transform',
    'simd',
    'problem',
    'solve',
    'degree',
    'cautious',
    'occasions',
    'scatter',
    'curve',
    'units',
    'evaluate',
    'batch',
    'assess',
    'saved',
    'surface',
    'define',
    'results',
  ],
  table: ['contract', 'cell', 'bytes', 'grid', 'table', 'find', 'roles', 'rows', 'list', 'write'],
  report: ['words', 'tables', 'plots', 'export', 'sections', 'documents'],
  workflow: [
    'options',
    'method',
    'accept',
    'structure',
    'fitting',
    'advice',
    'groups',
    'calibrate',
    'convert',
    'results',
  ],
  workbench: ['sheet', 'work', 'outcome', 'advice', 'parts', 'grid', 'panels'],
  cli: ['io', 'show', 'commands', 'program'],
};

const anyOf = (names) => `(?:${names.join('|')})`;

const betweenPackages = Object.entries(PACKAGES).map(([name, allowed]) => ({
  name: `${name}-imports-only-lower-packages`,
  from: { path: `^packages/${name}/` },
  to: { path: '^packages/', pathNot: `^packages/${anyOf([name, ...allowed])}/` },
}));

const betweenFolders = Object.entries(FOLDERS).flatMap(([name, folders]) =>
  folders.map((folder, i) => ({
    name: `${name}-${folder}-imports-only-earlier-folders`,
    from: { path: `^packages/${name}/src/${folder}/` },
    to: {
      path: `^packages/${name}/src/`,
      pathNot: `^packages/${name}/src/${anyOf(folders.slice(0, i + 1))}/`,
    },
  })),
);

const rules = [
  { name: 'no-circles', from: {}, to: { circular: true } },
  { name: 'no-unresolved', from: {}, to: { couldNotResolve: true } },
  { name: 'only-cli-imports-node', from: { pathNot: '^packages/cli/' }, to: { dependencyTypes: ['core'] } },
  {
    name: 'packages-meet-by-name',
    from: { path: '^packages/([^/]+)/' },
    to: { dependencyTypes: ['local'], dependencyTypesNot: ['aliased'], pathNot: '^packages/$1/' },
  },
  {
    name: 'every-package-is-listed',
    from: { path: '^packages/', pathNot: `^packages/${anyOf(Object.keys(PACKAGES))}/` },
    to: {},
  },
  ...betweenPackages,
  ...betweenFolders,
];

export default {
  forbidden: rules.map((rule) => ({ severity: 'error', ...rule })),
  options: {
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    doNotFollow: { path: 'node_modules|/dist/' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'node', 'default'] },
  },
};
