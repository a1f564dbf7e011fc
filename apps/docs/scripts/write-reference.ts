// Writes reference/, one Markdown page for each module, from the TSDoc in the packages' sources.
import { join } from 'node:path';
import { Application, type TypeDocOptions } from 'typedoc';
import { MarkdownPageEvent, type PluginOptions } from 'typedoc-plugin-markdown';
import { entries, inOnePackage, pageOf, site } from './workspace';

// A name that several packages export is documented where it is first met, so core comes first.
const isCore = (specifier: string): number => Number(specifier === '@workspan/core');
const modules = entries().sort((a, b) => isCore(b.specifier) - isCore(a.specifier));

const options: TypeDocOptions & PluginOptions = {
  name: 'Reference',
  plugin: ['typedoc-plugin-markdown'],
  entryPoints: modules.map(({ source }) => source),
  tsconfig: join(site, 'scripts', 'tsconfig.reference.json'),
  out: join(site, 'reference'),
  readme: 'none',
  router: 'module',
  entryFileName: 'index',
  groupOrder: ['Functions', 'Classes', '*'],
  disableSources: true,
  excludeInternal: true,
  // Each package's own type check has done this.
  skipErrorChecking: true,
  logLevel: 'Warn',
  validation: { notExported: false },
  hidePageHeader: true,
  hideBreadcrumbs: true,
  useCodeBlocks: true,
  // typedoc and VitePress number repeated headings differently.
  useCustomAnchors: true,
  sanitizeComments: true,
  parametersFormat: 'table',
  propertiesFormat: 'table',
  typeDeclarationFormat: 'table',
  tableColumnSettings: { hideInherited: true, hideModifiers: true, hideOverrides: true },
};

const app = await Application.bootstrapWithPlugins(options);
const project = await app.convert();
if (project === undefined) throw new Error('typedoc could not read the packages.');

// typedoc lists modules by their paths, and names each file after its module.
const titles = new Map<string, string>();
for (const module of project.children ?? []) {
  const source = project.getSymbolIdFromReflection(module)?.fileName;
  const entry = modules.find((candidate) => candidate.source === source);
  if (entry === undefined) throw new Error(`No package exports the module ${module.name}.`);
  module.name = pageOf(entry);
  titles.set(module.name, entry.specifier);
}
app.renderer.on(MarkdownPageEvent.END, (page) => {
  const title = titles.get(page.model.name);
  // A table of type parameters adds little to the signature above it.
  const contents = (page.contents ?? '').replace(/^#+ Type Parameters\n\n(\|.*\n)+\n/gm, '');
  // The one page that is no module lists them all.
  page.contents = inOnePackage(
    title
      ? contents.replace(/^# .*/, `---\npageClass: reference\n---\n\n# ${title}`)
      : contents.replace(/(?<=^- \[)[\w-]+/gm, (name) => titles.get(name) ?? name),
  );
});

await app.generateOutputs(project);
if (app.logger.hasErrors()) process.exitCode = 1;
