# The one recipe for RngStream.o. The Makefile includes it, and CMakeLists.txt reads its two lines:
#     cargo $(FORGET_OBJECT) && cargo $(BUILD_OBJECT) obj=PATH
# Cargo does not track that file, so it must first forget its last build.
FORGET_OBJECT = clean --quiet --package rngstreams --profile ship
BUILD_OBJECT = rustc --lib --crate-type staticlib --profile ship -- --cfg standalone --emit
