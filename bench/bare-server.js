// The yardstick for submissions: a Fastify route that makes one prepared INSERT, and nothing else.
const fastify = require('fastify')();
const { Pool } = require('pg');

const pool = new Pool({ connectionString: process.env.DATABASE_URL, max: 10 });

fastify.post('/api/v1/variants/:id/submissions', async ({ params, body }) => {
  const text = 'INSERT INTO bare_submissions (variant, answers) VALUES ($1, $2) RETURNING id';
  const { rows } = await pool.query({ name: 'insert', text, values: [params.id, body.answers] });
  return rows[0];
});

pool
  .query('CREATE TABLE bare_submissions (id bigserial PRIMARY KEY, variant uuid, answers json)')
  .then(() => fastify.listen({ port: 0, host: '127.0.0.1' }))
  .then((url) => console.log(`The bare route is ready at ${url}`));
