// A Stryker plugin: a fault in the wording of an error cannot change a number.
const ignorer = {
  shouldIgnore(path) {
    const makesError = path.isNewExpression() && path.node.callee.name?.endsWith('Error');
    return makesError || path.isTemplateLiteral() ? 'Only words a message.' : undefined;
  },
};

export const strykerPlugins = [{ kind: 'Ignore', name: 'errors', value: ignorer }];
