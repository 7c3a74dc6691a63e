FROM node:24-bookworm-slim AS build
WORKDIR /app
COPY package.json package-lock.json .npmrc ./
RUN npm ci --ignore-scripts
COPY . .
RUN npm run build && npm prune --omit=dev --ignore-scripts

FROM node:24-bookworm-slim
ENV NODE_ENV=production
WORKDIR /app
COPY --from=build /app/package.json ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/bin bin
COPY --from=build /app/dist dist
COPY --from=build /app/prisma/migrations prisma/migrations
COPY --from=build /app/problems problems
RUN ln -s /app/bin/varignon.js /usr/local/bin/varignon && install -d -o node -g node /data

# Without DATABASE_URL, the embedded PostgreSQL keeps its files here.
WORKDIR /data
VOLUME /data
USER node
EXPOSE 3000
ENTRYPOINT ["varignon"]
CMD ["serve", "--host", "0.0.0.0"]
