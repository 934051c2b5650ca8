# rngstreams-try: for each source that is a copy of the generator, prints the name of its swap file
# and its own path. SPDX-License-Identifier: MIT OR Apache-2.0
FNR == 1 {
    finish_file()
    file = FILENAME
}

/^\/\* rngstreams: copy this file/ { is_ours = 1 }

{
    # The head of a definition may span lines.
    gsub(/[ \t\r]+/, " ")
    recent = substr(recent, length(recent) > 500 ? length(recent) - 500 : 1) " " $0
    if (recent !~ /RngStream|PlantSeeds/) next
    if (recent ~ /RngStream *:: *RngStream *\([^()]*\) *[{:\/]/) is_class = 1
    if (recent ~ /RngStream[A-Za-z_]*[ *]+RngStream_CreateStream *\([^()]*\) *[{\/]/) is_c = 1
    if (recent ~ /void +PlantSeeds *\([^()]*\) *[{\/]/) is_rngs = 1
}

END { finish_file() }

function finish_file(    kind) {
    kind = is_class ? "RngStream.cpp" : is_c ? "RngStream.c" : is_rngs ? "rngs.c" : ""
    if (kind != "" && !is_ours) print kind, file
    is_ours = is_class = is_c = is_rngs = 0
    recent = ""
}
