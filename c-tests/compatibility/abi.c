/* The released ABI: the struct's layout, and the type of every function. Add lines; never
 * change or remove one. A second declaration that differs from the header's does not compile. */
#include <RandomStream.h>
#include <RngInvert.h>
#include <RngPosition.h>
#include <RngStream.h>
#include <rngstreams/rngs/rngs.h>
#include <stdio.h>
#include <string.h>

#define FIELD(name, type, offset)                                                                  \
    _Static_assert(offsetof(struct RngStream_InfoState, name) == (offset) &&                       \
                       _Generic(&((RngStream)0)->name, type: 1, default: 0), #name)

typedef double (*Words)[6];
FIELD(Cg, Words, 0);
FIELD(Bg, Words, 48);
FIELD(Ig, Words, 96);
FIELD(Anti, int *, 144);
FIELD(IncPrec, int *, 148);
FIELD(name, char **, 152);
_Static_assert(sizeof(struct RngStream_InfoState) == 152 + sizeof(char *), "size");

#undef RngStream_DeleteStream
int RngStream_SetPackageSeed(const unsigned long *seed);
int RngStream_GetPackageSeed(unsigned long *seed);
RngStream RngStream_CreateStream(const char *name);
RngStream RngStream_CopyStream(RngStream g);
void RngStream_DeleteStream(RngStream *pg);
void RngStream_ResetStartStream(RngStream g);
void RngStream_ResetStartSubstream(RngStream g);
void RngStream_ResetNextSubstream(RngStream g);
void RngStream_SetAntithetic(RngStream g, int a);
void RngStream_IncreasedPrecis(RngStream g, int incp);
int RngStream_SetSeed(RngStream g, const unsigned long *seed);
void RngStream_AdvanceState(RngStream g, long e, long c);
void RngStream_GetState(RngStream g, unsigned long *seed);
void RngStream_WriteState(RngStream g);
void RngStream_WriteStateFull(RngStream g);
double RngStream_RandU01(RngStream g);
int RngStream_RandInt(RngStream g, int i, int j);
void RngStream_DeleteStreamByValue(RngStream g);
long RngStream_RandIntAsLong(RngStream g, long i, long j);
const char *RngStream_LastError(void);
const char *RngStream_Version(void);
const char *RngStream_Backend(void);
int64_t RngStream_RandLong(RngStream g, int64_t i, int64_t j);
uint32_t RngStream_RandRaw(RngStream g);
int RngStream_FillU01(RngStream g, double *out, size_t n);
int RngStream_FillU01Float(RngStream g, float *out, size_t n);
int RngStream_FillInt(RngStream g, int *out, size_t n, int i, int j);
int RngStream_FillU01Parallel(RngStream g, double *out, size_t n, int threads);
RngStream RngStream_CreateStreamAt(const char *name, const unsigned long *seed, uint64_t stream);
int RngStream_InitStreamAt(RngStream g, const unsigned long *seed, uint64_t stream);
int RngStream_ResetSubstreamAt(RngStream g, uint64_t substream);
int RngStream_SeedFromInteger(int32_t n, unsigned long *seed);
int RngStream_SeedFromR(const int32_t *words, unsigned long *seed);
size_t RngStream_Save(RngStream g, char *text, size_t size);
RngStream RngStream_Load(const char *text, const char **rest);
RandomStream RandomStream_Create(const char *generator, const uint64_t *seed, size_t seed_words, uint64_t stream);
RandomStream RandomStream_Copy(RandomStream g);
void RandomStream_Delete(RandomStream g);
void RandomStream_ResetStartStream(RandomStream g);
void RandomStream_ResetStartSubstream(RandomStream g);
void RandomStream_ResetNextSubstream(RandomStream g);
int RandomStream_ResetSubstreamAt(RandomStream g, uint64_t substream);
int RandomStream_Advance(RandomStream g, int64_t steps);
void RandomStream_SetAntithetic(RandomStream g, int a);
double RandomStream_RandU01(RandomStream g);
int RandomStream_RandInt(RandomStream g, int i, int j);
int RandomStream_FillU01(RandomStream g, double *out, size_t n);
size_t RandomStream_Save(RandomStream g, char *text, size_t size);
RandomStream RandomStream_Load(const char *text, const char **rest);
double RngInvert_Exponential(double u, double mean);
double RngInvert_Normal(double u, double mean, double sd);
int RngInvert_ExponentialArray(double *u, size_t n, double mean);
int RngInvert_NormalArray(double *u, size_t n, double mean, double sd);
RngDiscrete RngDiscrete_Create(const double *weights, size_t n);
RngDiscrete RngDiscrete_CreatePoisson(double mean);
int64_t RngDiscrete_Invert(RngDiscrete d, double u);
void RngDiscrete_Delete(RngDiscrete d);
double Rngs_Random(void);
void Rngs_PlantSeeds(long x);
void Rngs_PutSeed(long x);
void Rngs_GetSeed(long *x);
void Rngs_SelectStream(int index);
void Rngs_TestRandom(void);
double RngStream_RandU01Of(double *Cg, int anti, int incp);
int RngStream_RandIntOf(double *Cg, int i, int j, int anti, int incp);
int64_t RngStream_RandLongOf(double *Cg, int64_t i, int64_t j, int anti, int incp);
uint32_t RngStream_RandRawOf(double *Cg, int anti);
void RngStream_AdvanceState64(RngStream g, int64_t e, int64_t c);
void RngStream_CountRefusals(uint32_t *count);
void RngStream_Refuse(const char *function, const char *reason);
int64_t RandomStream_RandLong(RandomStream g, int64_t i, int64_t j);
int RngStream_Shuffle(RngStream g, void *items, size_t n, size_t item_size);
int RandomStream_Shuffle(RandomStream g, void *items, size_t n, size_t item_size);
int RngStream_HasRecord(const char *text);
int RandomStream_HasRecord(const char *text);
RngDiscrete RngDiscrete_Copy(RngDiscrete d);
void RngStream_Warn(void);
int RngStream_NeedsMore(const char *text, int any, size_t *settled);
size_t RngStream_Enough(const char *text, size_t length, int any, size_t *progress);
double RandomStream_Refill(RandomStream g);
extern const RandomStream_Refiller RandomStream_RefillPointer;
double RandomStream_Exponential(RandomStream g, double mean);
double RandomStream_Normal(RandomStream g, double mean, double sd);
size_t RngDiscrete_Flatten(RngDiscrete d, double *out, size_t n);
extern const struct RandomStream_CallTable RandomStream_Calls;
int RngStream_Assign(RngStream to, RngStream from);
RngStream RngStream_LookAhead(RngStream g);
int RngStream_InitAheadAt(RngStream g, const unsigned long *seed, uint64_t stream);
int RngStream_Embed(RngStream to, RngStream from);
void RngStream_Release(RngStream g);
double RngStream_Refill(RngStream g);
int64_t RngStream_RefillInt(RngStream g, int64_t i, int64_t j);
RngStream RngStream_CreateAhead(const char *name);
RngStream RngStream_CreateAheadAt(const char *name, const unsigned long *seed, uint64_t stream);
RngStream RngStream_CopyAhead(RngStream g);
RngStream RngStream_LoadAhead(const char *text, const char **rest);
double RngStream_AheadU01(RngStream g);
int RngStream_AheadInt(RngStream g, int i, int j);
long RngStream_AheadLong(RngStream g, long i, long j);
extern struct RandomStream_Values RandomStream_NoValues;
/* Programs have the inline draw compiled into them. */
_Static_assert(offsetof(struct RandomStream_Values, next) == 0 && offsetof(struct RandomStream_Values, end) == sizeof(double *), "values");
_Static_assert(offsetof(struct RandomStream_CallTable, Exponential) == sizeof(void *) && offsetof(struct RandomStream_CallTable, Normal) == 2 * sizeof(void *) &&
                   sizeof RandomStream_Calls == 3 * sizeof(void *), "calls");
#include <rngstreams/look_ahead.h>
_Static_assert(sizeof ((struct RngStream_Ahead *)0)->classic == sizeof(struct RngStream_InfoState) &&
                   offsetof(struct RngStream_Ahead, classic.flags) == offsetof(struct RngStream_InfoState, Anti) &&
                   offsetof(struct RngStream_Ahead, end) == sizeof(struct RngStream_InfoState) + sizeof(double *), "ahead");
/* C++ objects embed this struct, and the library writes to all of it. */
_Static_assert(sizeof(struct RngStream_Ahead) == (sizeof(void *) == 8 ? 192 : _Alignof(struct RngStream_Ahead) == 8 ? 184 : 176), "embedded");
int RngPosition_Init(RngPosition *positions, size_t n, const unsigned long *seed, uint64_t stream, uint64_t substream);
int RngPosition_FillU01(RngPosition *positions, size_t n, double *out, size_t draws);
double RngPosition_RandU01(RngPosition *position);
/* Users store these bytes. */
_Static_assert(sizeof(struct RngPosition) == 24 && _Alignof(RngPosition) == _Alignof(uint32_t) &&
                   _Generic(&((RngPosition *)0)->words, uint32_t (*)[6]: 1, default: 0), "position");
double RngStream_RandU01OfValid(double *Cg, int anti, int incp);
RngPosition RngPosition_Spawn(RngPosition *parent);
RngPosition RngPosition_Derive(const RngPosition *parent, uint64_t key);
int RngPosition_DeriveArray(RngPosition *children, size_t n, const RngPosition *parent, const uint64_t *keys);
uint32_t RngPosition_RandRaw(RngPosition *position);
int RngPosition_RandInt(RngPosition *position, int i, int j);
float RngPosition_RandU01Float(RngPosition *position);
int RngPosition_Advance(RngPosition *position, int64_t draws);
void RngStream_SpawnInto(void *parent, void *child);
void *RngStream_LoadBytes(const char *text, size_t length, int any, size_t *rest);
int RngStream_FindInBytes(const char *text, size_t length, int any);

int main(void)
{
    char version[32];
    sprintf(version, "%d.%d.%d", RNGSTREAMS_VERSION_MAJOR, RNGSTREAMS_VERSION_MINOR, RNGSTREAMS_VERSION_PATCH);
    return strcmp(version, RngStream_Version()) != 0;
}
