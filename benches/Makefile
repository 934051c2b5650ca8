# Run by `make bench` at the top, which sets STAGE and OUT.
FLAGS = -O2 -Wall -Wextra -Werror
COMPILE = $(CC) $(FLAGS) -I$(STAGE)/include
OURS = -L$(STAGE)/lib -Wl,-rpath,$(STAGE)/lib -lrngstreams -lm
OLD_CLASS = ../c-tests/fixtures/projects/cxx
SWAP = $(STAGE)/share/rngstreams/swap
# $(call way,NAME,COMPILER,HEADER) builds headers.c as that way.
way = $(2) $(FLAGS) -I$(STAGE)/include -DWAY=$(1) -DHEADER='"$(3)"' -c headers.c -o $(OUT)/way_$(1).o
# $(call ways,LANGUAGE,COMPILER,OUR HEADER,THE PLAIN ONE,THE BASELINE'S)
ways = $(call way,$(1)_ahead,$(2),$(3)) && $(call way,$(1)_plain,$(2),$(4)) && $(call way,$(1)_original,$(2),$(5)) && \
  $(call way,$(1)_native,$(2),$(3)) -march=native && $(call way,$(1)_ahead_O0,$(2),$(3)) -O0 && $(call way,$(1)_plain_O0,$(2),$(4)) -O0
# Beside the library in one program, the baseline needs other names.
RENAMED = $(foreach name,CreateStream DeleteStreamByValue GetState IncreasedPrecis RandInt RandU01 ResetNextSubstream \
  ResetStartStream ResetStartSubstream SetAntithetic DeleteStream,--redefine-sym RngStream_$(name)=baseline_$(name))
ifdef MKLROOT
MKL = -DWITH_MKL -isystem $(MKLROOT)/include -Wl,-rpath,$(MKLROOT)/lib $(firstword $(wildcard $(MKLROOT)/lib/libmkl_rt.so*))
endif
ifneq ($(and $(wildcard /etc/OpenCL/vendors/*),$(wildcard /usr/include/CL/cl.h)),)
OPENCL = -DWITH_OPENCL='"$(STAGE)/include"' -lOpenCL
endif
ifneq ($(shell command -v gsl-config),)
GSL = -DWITH_GSL $(shell gsl-config --cflags --libs)
endif

.PHONY: run build
run: build
	@cd $(OUT) && POCL_KERNEL_CACHE=0 POCL_MAX_PTHREAD_COUNT=1 ./bench ./baseline.so $(OTHER) > results.md && cat results.md

build:
	@mkdir -p $(OUT) && cp device.cl $(SWAP)/RngStream.cpp $(OUT)
	$(COMPILE) -shared -fPIC baseline.c -o $(OUT)/baseline.so
	$(COMPILE) ../examples/c/inventory.c $(OURS) -o $(OUT)/inventory
	$(COMPILE) ../examples/c/inventory.c $(OUT)/baseline.so $(OURS) -o $(OUT)/inventory-baseline
	$(COMPILE) ../examples/c/inventory.c -DRNGSTREAM_LOOK_AHEAD $(OURS) -o $(OUT)/inventory-ahead
	$(call ways,c,$(CC),$(SWAP)/RngStream.h,RngStream.h,RngStream.h)
	$(call ways,cxx,$(CXX) -xc++,$(SWAP)/RngStream.hpp,$(OLD_CLASS)/RngStream.h,baseline_class.h)
	$(COMPILE) -fPIC -c baseline.c -o $(OUT)/renamed.o
	for object in renamed way_c_original way_cxx_original; do objcopy $(RENAMED) $(OUT)/$$object.o; done
	$(CXX) $(FLAGS) -I$(OLD_CLASS) -include $(SWAP)/RngStream.hpp -c $(OUT)/RngStream.cpp -o $(OUT)/ahead.o
	$(CXX) $(FLAGS) -I$(OLD_CLASS) -c $(OUT)/RngStream.cpp -o $(OUT)/plain.o
	$(COMPILE) bench.c births.c devices.c generators.c mkl.c positions.c short.c singles.c timing.c ways.c \
	  $(addprefix $(OUT)/,plain.o ahead.o way_*.o renamed.o) $(STAGE)/lib/RngStream.o \
	  $(MKL) $(OPENCL) $(GSL) -rdynamic -lstdc++ -lm -ldl -pthread -o $(OUT)/bench
