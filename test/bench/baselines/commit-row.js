// A bare Express route that commits the request's body as one row.
import express from "express";
import { openConnection } from "../../../dist/src/store/sqlite-connection.js";

const db = openConnection("bare.sqlite");
db.exec("pragma journal_mode = WAL");
db.exec("pragma synchronous = FULL");
db.exec("create table if not exists answer (id integer primary key, body text)");
const insert = db.prepare("insert into answer (body) values (?)");

const server = express()
  .post("/{*path}", express.json(), (req, res) => {
    res.json({ id: insert.run(JSON.stringify(req.body)).lastInsertRowid });
  })
  .listen(0, "127.0.0.1", () => console.log(`http://127.0.0.1:${server.address().port}`));
