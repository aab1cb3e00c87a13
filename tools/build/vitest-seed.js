import fc from "fast-check";

// Properties repeat from run to run. Set BVN_SEED to try other cases.
fc.configureGlobal({ seed: Number(process.env.BVN_SEED ?? 1) });
