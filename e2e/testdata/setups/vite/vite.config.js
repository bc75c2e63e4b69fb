const policy = process.env.POLICY;

export default {
  publicDir: '../public',
  // The page alone gets the policy, as from a server in front.
  plugins: [
    {
      name: 'policy',
      transformIndexHtml: (html) =>
        html.replace('<title>Vite', (title) =>
          policy ? `<meta http-equiv="Content-Security-Policy" content="${policy}">${title}` : title,
        ),
    },
  ],
};
