/* rngstreams: the layout of struct RngStream_InfoState, which RngStream.h may hide. Not for use elsewhere.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 */
#ifndef RNGSTREAMS_FIELDS_H
#define RNGSTREAMS_FIELDS_H

struct RngStream_Fields {
    double positions[18]; /* Cg, Bg and Ig */
    int flags[2];         /* Anti and IncPrec */
    char *name;
};

#endif
