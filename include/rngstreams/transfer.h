/* rngstreams: passes streams between the library and a device, on the host. All three positions
 * and both flags go along; a name stays where it is.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 *
 * Each function returns 0. For NULL or a corrupt stream it returns -1 and changes nothing, and
 * RngStream_LastError says why.
 */
#ifndef RNGSTREAMS_TRANSFER_H
#define RNGSTREAMS_TRANSFER_H

#ifndef RNGSTREAM_H
#include "../RngStream.h"
#endif
#include "device.h"

static __inline int RngDevice_IsValid(const char *function, const RngDevice_Stream *g)
{
    if (g && RngDevice_IsSeed(g->Cg) && RngDevice_IsSeed(g->Bg) && RngDevice_IsSeed(g->Ig))
        return 1;
    RngStream_Refuse(function, g ? "from is corrupt; each position must hold a valid seed" : "to or from is NULL; neither may be");
    return 0;
}

/* What is no word becomes one that no seed has. */
static __inline RngDevice_Word RngDevice_ToWord(double value)
{
    return value >= 0 && value < RNGDEVICE_M1 && !((RngDevice_Word)value < value) ? (RngDevice_Word)value : RNGDEVICE_M1;
}

static __inline int RngDevice_FromStream(RngDevice_Stream *to, const struct RngStream_InfoState *from)
{
    RngDevice_Stream g;
    int i;
    if (!to || !from)
        return RngDevice_IsValid("RngDevice_FromStream", NULL) - 1;
    for (i = 0; i < 6; i++) {
        g.Cg[i] = RngDevice_ToWord(from->Cg[i]);
        g.Bg[i] = RngDevice_ToWord(from->Bg[i]);
        g.Ig[i] = RngDevice_ToWord(from->Ig[i]);
    }
    g.Anti = from->Anti;
    g.IncPrec = from->IncPrec;
    if (!RngDevice_IsValid("RngDevice_FromStream", &g))
        return -1;
    *to = g;
    return 0;
}

static __inline int RngDevice_ToStream(struct RngStream_InfoState *to, const RngDevice_Stream *from)
{
    int i;
    if (!RngDevice_IsValid("RngDevice_ToStream", to ? from : NULL))
        return -1;
    for (i = 0; i < 6; i++) {
        to->Cg[i] = from->Cg[i];
        to->Bg[i] = from->Bg[i];
        to->Ig[i] = from->Ig[i];
    }
    to->Anti = from->Anti;
    to->IncPrec = from->IncPrec;
    return 0;
}

#ifdef RNGSTREAMS_CXX_RNGSTREAM_H

static inline int RngDevice_FromStream(RngDevice_Stream *to, const RngStream &from)
{
    const RngStream_InfoState fields = from.ToStruct();
    return RngDevice_FromStream(to, &fields);
}

static inline int RngDevice_ToStream(RngStream &to, const RngDevice_Stream *from)
{
    RngStream_InfoState fields;
    if (RngDevice_ToStream(&fields, from) != 0)
        return -1;
    to.FromStruct(fields);
    return 0;
}

#endif

#endif
