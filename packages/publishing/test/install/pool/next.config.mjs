const headers = [
  { key: 'Cross-Origin-Opener-Policy', value: 'same-origin' },
  { key: 'Cross-Origin-Embedder-Policy', value: 'require-corp' },
];

export default {
  output: 'standalone',
  headers: () => [{ source: '/:path*', headers }],
  experimental: { cpus: 1 },
};
