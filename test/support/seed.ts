import fc from "fast-check";

// Every run tries the same cases, unless FUZZ_SEED asks for others.
fc.configureGlobal({ seed: Number(process.env.FUZZ_SEED ?? 1) });
