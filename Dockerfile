# The demo: docker build -t ftlkit-demo . && docker run -p 3000:3000 ftlkit-demo

FROM rust:1-bookworm AS addon
WORKDIR /addon
COPY native .
RUN cargo build --release --locked && cp target/release/libftlkit_native.so ftlkit.node

FROM node:22-bookworm-slim AS build
WORKDIR /src
COPY --from=addon /addon/ftlkit.node /addon/ftlkit.node
COPY . .
# The public address, for the sitemap and the canonical links.
ARG ORIGIN=http://localhost:3000
ENV FTLKIT_ADDON=/addon/ftlkit.node STANDALONE=1 NEXT_TELEMETRY_DISABLED=1
RUN npm ci && npm run build --workspace demo

# The messages are compiled in, so this stage has no Rust and no addon.
FROM node:22-bookworm-slim
WORKDIR /app
COPY --from=build --chown=node /src/apps/demo/.next/standalone .
COPY --from=build --chown=node /src/apps/demo/.next/static apps/demo/.next/static
USER node
ENV HOSTNAME=0.0.0.0 PORT=3000
EXPOSE 3000
CMD ["node", "apps/demo/server.js"]
