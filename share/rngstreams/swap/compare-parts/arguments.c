/* rngstreams, for `compare`: each list of arguments that the library reads rightly. This is not compiled, but
 * preprocessed after your copy, for arguments.awk. SPDX-License-Identifier: MIT OR Apache-2.0
 */
rngstreams_takes;

#ifdef KIND_RNGS
Random(void);
PlantSeeds(long x);
PutSeed(long x);
GetSeed(long *x);
SelectStream(int index);
SelectStream(long index);
TestRandom(void);
#else
RngStream_SetPackageSeed(unsigned long seed[6]);
RngStream_GetPackageSeed(unsigned long seed[6]);
RngStream_CreateStream(const char *name);
RngStream_CopyStream(struct stream *g);
RngStream_DeleteStream(struct stream **g);
RngStream_DeleteStream(struct stream *g);
RngStream_ResetStartStream(struct stream *g);
RngStream_ResetStartSubstream(struct stream *g);
RngStream_ResetNextSubstream(struct stream *g);
RngStream_SetAntithetic(struct stream *g, int a);
RngStream_SetAntithetic(struct stream *g, long a);
RngStream_IncreasedPrecis(struct stream *g, int incp);
RngStream_IncreasedPrecis(struct stream *g, long incp);
RngStream_SetSeed(struct stream *g, unsigned long seed[6]);
RngStream_AdvanceState(struct stream *g, long e, long c);
RngStream_GetState(struct stream *g, unsigned long seed[6]);
RngStream_WriteState(struct stream *g);
RngStream_WriteStateFull(struct stream *g);
RngStream_RandU01(struct stream *g);
RngStream_RandInt(struct stream *g, int i, int j);
/* The probe's cases judge these bounds. */
RngStream_RandInt(struct stream *g, long i, long j);
#endif
