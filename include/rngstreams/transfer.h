/* rngstreams: converts an RngStream to an RngDevice_Stream and back, on the host. The three states
 * and both modes are copied. The name is not.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 *
 * Each function returns 0. For NULL or a corrupt stream it returns -1 and changes nothing, and
 * RngStream_LastError gives the reason.
 */
#ifndef RNGSTREAMS_TRANSFER_H
#define RNGSTREAMS_TRANSFER_H

#ifndef RNGSTREAM_H
#include "../RngStream.h"
#endif
#include "device.h"
#include "fields.h"

static __inline int RngDevice_IsValid(const char *function, const RngDevice_Stream *g)
{
    if (g && RngDevice_IsSeed(g->Cg) && RngDevice_IsSeed(g->Bg) && RngDevice_IsSeed(g->Ig))
        return 1;
    RngStream_Refuse(function, g ? "from is corrupt; each position must hold a valid seed" : "to or from is NULL; neither may be");
    return 0;
}

/* A double that is not a valid integer of a state becomes an invalid one. */
static __inline RngDevice_Word RngDevice_ToWord(double value)
{
    return value >= 0 && value < RNGDEVICE_M1 && !((RngDevice_Word)value < value) ? (RngDevice_Word)value : RNGDEVICE_M1;
}

/* Copies a stream of the library to a struct that you can send to a device. */
static __inline int RngDevice_FromStream(RngDevice_Stream *to, const struct RngStream_InfoState *from)
{
    struct RngStream_Fields fields = {{0}, {0}, NULL};
    RngDevice_Stream g;
    int i;
    if (!to || !from)
        return RngDevice_IsValid("RngDevice_FromStream", NULL) - 1;
    /* If this fails, the zeros stay, and they are not a valid seed. */
    RngStream_Assign((struct RngStream_InfoState *)&fields, (struct RngStream_InfoState *)(uintptr_t)from);
    for (i = 0; i < 6; i++) {
        g.Cg[i] = RngDevice_ToWord(fields.positions[i]);
        g.Bg[i] = RngDevice_ToWord(fields.positions[6 + i]);
        g.Ig[i] = RngDevice_ToWord(fields.positions[12 + i]);
    }
    g.Anti = fields.flags[0];
    g.IncPrec = fields.flags[1];
    if (!RngDevice_IsValid("RngDevice_FromStream", &g))
        return -1;
    *to = g;
    return 0;
}

/* Copies a struct that came from a device to a stream of the library, which keeps its name. */
static __inline int RngDevice_ToStream(struct RngStream_InfoState *to, const RngDevice_Stream *from)
{
    struct RngStream_Fields fields;
    int i;
    if (!RngDevice_IsValid("RngDevice_ToStream", to ? from : NULL))
        return -1;
    for (i = 0; i < 6; i++) {
        fields.positions[i] = from->Cg[i];
        fields.positions[6 + i] = from->Bg[i];
        fields.positions[12 + i] = from->Ig[i];
    }
    fields.flags[0] = from->Anti;
    fields.flags[1] = from->IncPrec;
    return RngStream_Assign(to, (struct RngStream_InfoState *)&fields);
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
