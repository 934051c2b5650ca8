/* rngstreams: RngPosition inside GPU kernels, with the names and the numbers of RngPosition.h. It
 * needs no library and no system header, and compiles wherever device.h does.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 *
 * On a host, include it before or after RngPosition.h, whose other functions still come from the
 * library. The functions here do not check for NULL, and do not set the last error. An invalid
 * state stays as it is. In OpenCL, the state must be in private memory.
 */
#ifndef RNGSTREAMS_DEVICE_POSITION_H
#define RNGSTREAMS_DEVICE_POSITION_H

#define RNGDEVICE_STEP_ONLY
#include "device.h"
#undef RNGDEVICE_STEP_ONLY

#ifndef RNGPOSITION_H
typedef struct RngPosition {
    RngDevice_Word words[6];
} RngPosition;
#endif

#ifdef RNGDEVICE_OPENMP
#pragma omp declare target
#endif

/* One round of Threefry4x64. The second and fourth words change places for the next round. */
RNGDEVICE_FUNCTION void RngDevice_Round(RngDevice_Wide *v, int first, int second)
{
    const RngDevice_Wide b = v[1], d = v[3];
    v[0] += b, v[2] += d;
    v[3] = (b << first | b >> (64 - first)) ^ v[0];
    v[1] = (d << second | d >> (64 - second)) ^ v[2];
}

/* Rounds 4s - 4 to 4s - 1, and the key that follows them. */
RNGDEVICE_FUNCTION void RngDevice_FourRounds(RngDevice_Wide *v, const RngDevice_Wide *k, unsigned s)
{
    if (s % 2 == 1)
        RngDevice_Round(v, 14, 16), RngDevice_Round(v, 52, 57), RngDevice_Round(v, 23, 40), RngDevice_Round(v, 5, 37);
    else
        RngDevice_Round(v, 25, 33), RngDevice_Round(v, 46, 12), RngDevice_Round(v, 58, 22), RngDevice_Round(v, 32, 32);
    v[0] += k[s % 5], v[1] += k[(s + 1) % 5], v[2] += k[(s + 2) % 5], v[3] += k[(s + 3) % 5] + s;
}

/* Maps the low 32 bits to an integer from 1 to m - 1. */
RNGDEVICE_FUNCTION RngDevice_Word RngDevice_Scale(RngDevice_Wide bits, RngDevice_Word m)
{
    return 1 + (RngDevice_Word)((RngDevice_Wide)(RngDevice_Word)bits * (m - 1) >> 32);
}

/* One block of Threefry4x64-20. The loops are written out, so that a GPU keeps all in registers. */
RNGDEVICE_FUNCTION RngPosition RngDevice_Child(const RngDevice_Word *w, RngDevice_Wide key, unsigned kind)
{
    RngPosition child = {{0, 0, 0, 0, 0, 0}};
    RngDevice_Wide k[5], v[4];
    if (!RngDevice_IsSeed(w))
        return child;
    k[0] = (RngDevice_Wide)w[1] << 32 | w[0], k[1] = (RngDevice_Wide)w[3] << 32 | w[2], k[2] = (RngDevice_Wide)w[5] << 32 | w[4];
    k[3] = 0, k[4] = k[0] ^ k[1] ^ k[2] ^ ((RngDevice_Wide)0x1bd11bdau << 32 | 0xa9fc1a22u);
    v[0] = k[0] + key, v[1] = k[1] + kind, v[2] = k[2], v[3] = 0;
    RngDevice_FourRounds(v, k, 1);
    RngDevice_FourRounds(v, k, 2);
    RngDevice_FourRounds(v, k, 3);
    RngDevice_FourRounds(v, k, 4);
    RngDevice_FourRounds(v, k, 5);
    child.words[0] = RngDevice_Scale(v[0], RNGDEVICE_M1), child.words[1] = RngDevice_Scale(v[0] >> 32, RNGDEVICE_M1);
    child.words[2] = RngDevice_Scale(v[1], RNGDEVICE_M1), child.words[3] = RngDevice_Scale(v[1] >> 32, RNGDEVICE_M2);
    child.words[4] = RngDevice_Scale(v[2], RNGDEVICE_M2), child.words[5] = RngDevice_Scale(v[2] >> 32, RNGDEVICE_M2);
    return child;
}

/* Draws an integer from 1 to 4294967087. An invalid state gives 0. */
#define RngPosition_RandRaw RngDevice_PositionRandRaw
RNGDEVICE_FUNCTION RngDevice_Word RngPosition_RandRaw(RngPosition *position)
{
    return RngDevice_IsSeed(position->words) ? RngDevice_Next(position->words) : 0;
}

/* Gives a new child, and moves the parent on by one draw. An invalid state gives six zeros. */
#define RngPosition_Spawn RngDevice_PositionSpawn
RNGDEVICE_FUNCTION RngPosition RngPosition_Spawn(RngPosition *parent)
{
    const RngPosition child = RngDevice_Child(parent->words, 0, 1);
    RngPosition_RandRaw(parent);
    return child;
}

/* Gives the child with this key, and does not change the parent. An invalid state gives six zeros. */
#define RngPosition_Derive RngDevice_PositionDerive
RNGDEVICE_FUNCTION RngPosition RngPosition_Derive(const RngPosition *parent, RngDevice_Wide key)
{
    return RngDevice_Child(parent->words, key, 0);
}

#ifdef RNGDEVICE_DOUBLES

/* Draws a uniform in (0, 1). An invalid state gives NaN. */
#define RngPosition_RandU01 RngDevice_PositionRandU01
RNGDEVICE_FUNCTION double RngPosition_RandU01(RngPosition *position)
{
    return RngDevice_IsSeed(position->words) ? RngDevice_ToUniform(RngDevice_Next(position->words)) : RngDevice_Double(RNGDEVICE_NAN);
}

/* Draws a uniform, rounded to the nearest float that is below 1. An invalid state gives NaN. */
#define RngPosition_RandU01Float RngDevice_PositionRandU01Float
RNGDEVICE_FUNCTION float RngPosition_RandU01Float(RngPosition *position)
{
    return RngDevice_IsSeed(position->words) ? RngDevice_ToFloat(RngPosition_RandU01(position)) : (float)RngDevice_Double(RNGDEVICE_NAN);
}

/* Draws an integer from i to j, both included. An invalid state gives i. */
#define RngPosition_RandInt RngDevice_PositionRandInt
RNGDEVICE_FUNCTION int RngPosition_RandInt(RngPosition *position, int i, int j)
{
    return RngDevice_IsSeed(position->words) ? RngDevice_ToInt(RngPosition_RandU01(position), i, j) : i;
}

#endif

#ifdef RNGDEVICE_OPENMP
#pragma omp end declare target
#endif

#endif
