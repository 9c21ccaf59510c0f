FROM node:24-bookworm-slim AS build
WORKDIR /src
COPY . .
RUN npm ci --ignore-scripts && npm run build

FROM node:24-bookworm-slim
COPY --from=build /src/.output /app
RUN install -d -o node -g node /data
USER node
ENV DATA_DIR=/data
VOLUME /data
EXPOSE 3000
CMD ["node", "/app/server/index.mjs"]
