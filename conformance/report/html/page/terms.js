// What the page's words and numbers mean, for a reader who has never run msaaref.
/* exported KINDS, BASES, LABELS, sectionTitle */

// From worst to best, each with its sign and its meaning.
const KINDS = new Map([
  ['fail', ['✕', 'The device stored or returned something that Direct3D does not allow.']],
  ['crash', ['!', 'The process that drove the device ended.']],
  ['timeout', ['!', 'The device did not answer in time.']],
  ['error', ['!', 'The device gave no result that could be judged.']],
  ['known', ['○', 'It fails, and the baseline, a list of known failures, expects that.']],
  ['flaky', ['○', 'It is on the list of results that change from run to run.']],
  ['within', ['◇', 'Every value is allowed, but some are not the ideal. Only --strict fails it.']],
  ['exact', ['✓', 'Every value that is checked is the ideal: what exact arithmetic gives.']],
  ['unchecked', ['□', 'It ran, but Direct3D leaves the whole result undefined.']],
  ['unsupported', ['–', 'The device lacks a feature that it may lack.']],
  ['skipped', ['–', 'It was left out on purpose.']],
]);

// Why the allowed values are what they are, in the order of Basis.
const BASES = new Map([
  ['spec', 'A section of the Direct3D 11.3 Functional Specification gives what is allowed.'],
  ['policy', 'The specification is silent, so msaaref decides, and its manual says why.'],
  ['open', 'The result is undefined, so it is not checked.'],
]);

const LABELS = new Map([
  ['@shifted', 'Checked in shifted single-sample passes, and not on a multisampled target.'],
  ['@fallback', 'Drawn with multisampling off, because the device cannot read its samples.'],
]);

// What the sections that vectors cite are about.
const SECTIONS = new Map(Object.entries({
  '3.1': 'floating point', '3.2': 'conversion of values', '3.2.4': 'fixed point',
  '3.3': 'coordinates', '3.4': 'rasterization', '3.4.1': 'snapping', '3.4.2': 'triangles',
  '3.4.2.1': 'top-left rule', '3.4.3': 'aliased lines', '3.4.5': 'quadrilateral lines',
  '3.4.6': 'points', '3.5': 'multisampling', '3.5.2': 'MultisampleEnable',
  '3.5.4': 'several samples', '3.5.4.1': 'shading per sample', '3.5.5': 'centroid',
  '3.5.6': 'forced sample count', '4.1': 'minimal pipelines', '4.2': 'order of results',
  '5.2': 'views', '5.2.3': 'clears', '5.3': 'resource types', '5.3.9': 'UAVs',
  '5.4': 'creating resources', '5.6': 'copies and resolves', '5.6.2': 'CopySubresourceRegion',
  '5.6.3': 'CopyResource', '5.6.6': 'resolve', '5.6.8': 'updating a resource',
  '7.18': 'texture sampling', '8.10': 'topologies', '8.14': 'leading vertex',
  '15.3': 'from clip space to the window', '15.4': 'clipping', '15.4.1': 'clip distances',
  '15.5': 'perspective divide', '15.6': 'viewport', '15.7': 'scissor', '15.10': 'depth bias',
  '15.11': 'culling', '15.11.1': 'degenerate primitives', '15.12': 'IsFrontFace',
  '15.14': 'rasterizer state', '15.14.1': 'line state', '15.14.2': 'point state',
  '15.14.3': 'triangle state', '15.16': 'rasterizer precision', '15.16.1': 'range of positions',
  '15.16.2': 'precision of interpolation', '16.2': 'shader invocations', '16.3': 'shader inputs',
  '16.3.2': 'input coverage', '16.4': 'interpolation modes', '16.5': 'pull model',
  '16.9': 'shader outputs', '16.9.2': 'output depth', '16.9.3': 'conservative depth',
  '16.9.4': 'output coverage', '16.10': 'UAV access', '16.11': 'rendering to UAVs only',
  '16.12': 'early and late tests', '16.13': 'discard', '17.1': 'blend state',
  '17.2': 'blend factors of alpha', '17.3': 'blending several targets', '17.4': 'gamma',
  '17.5': 'precision of blending', '17.6': 'dual-source blending',
  '17.8': 'depth and stencil state', '17.9': 'enabling depth and stencil', '17.10': 'depth clamp',
  '17.11': 'depth test', '17.12': 'stencil', '17.14': 'several targets', '17.15': 'write masks',
  '17.16': 'depth with several targets', '17.17': 'sample mask', '17.18': 'alpha-to-coverage',
  '19.1': 'formats', '19.2': 'multisample support', '19.2.2': 'loads and resolves',
  '19.2.3': 'optional support', '19.2.4': 'sample positions', '19.2.5': 'required support',
  '20.4': 'queries', '20.4.6': 'occlusion query', '22.4': 'resource instructions', '22.4.6': 'ld',
  '22.4.7': 'ld2dms', '22.4.14': 'resinfo', '22.4.18': 'sample_l', '22.4.21': 'sampleinfo',
  '22.4.22': 'samplepos', '22.4.23': 'eval_sample_index', '22.4.24': 'eval_centroid',
  '22.4.25': 'eval_snapped', '22.13': 'conversion instructions',
}));

// A subsection that is not listed takes the subject of the one above it.
function sectionTitle(section) {
  const parts = section.split('.');
  while (parts.length > 0 && !SECTIONS.has(parts.join('.'))) parts.pop();
  return parts.length > 0 ? `${section} ${SECTIONS.get(parts.join('.'))}` : section;
}
