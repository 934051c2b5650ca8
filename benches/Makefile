# Run by `make bench` at the top, which sets STAGE and OUT.
FLAGS = -O2 -Wall -Wextra -Werror
COMPILE = $(CC) $(FLAGS) -I$(STAGE)/include
OURS = -L$(STAGE)/lib -Wl,-rpath,$(STAGE)/lib -lrngstreams -lm
OLD_HEADER = -I../c-tests/fixtures/projects/cxx
SWAP = $(STAGE)/share/rngstreams/swap
# $(call way,NAME,COMPILER,HEADER) builds headers.c as that way.
way = $(2) $(FLAGS) -I$(STAGE)/include -DWAY=$(1) -DHEADER='"$(3)"' -c headers.c -o $(OUT)/way_$(1).o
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
	$(call way,c_ahead,$(CC),$(SWAP)/RngStream.h)
	$(call way,c_native,$(CC) -march=native,$(SWAP)/RngStream.h)
	$(call way,c_plain,$(CC),RngStream.h)
	$(call way,c_original,$(CC),RngStream.h)
	$(call way,cxx_ahead,$(CXX) -xc++,$(SWAP)/RngStream.hpp)
	$(call way,cxx_native,$(CXX) -xc++ -march=native,$(SWAP)/RngStream.hpp)
	$(call way,cxx_plain,$(CXX) -xc++,../c-tests/fixtures/projects/cxx/RngStream.h)
	$(call way,cxx_original,$(CXX) -xc++,baseline_class.h)
	$(COMPILE) -fPIC -c baseline.c -o $(OUT)/renamed.o
	for object in renamed way_c_original way_cxx_original; do objcopy $(RENAMED) $(OUT)/$$object.o; done
	$(CC) -shared $(OUT)/renamed.o -o $(OUT)/renamed.so
	$(CXX) $(FLAGS) $(OLD_HEADER) -include $(SWAP)/RngStream.hpp -c $(OUT)/RngStream.cpp -o $(OUT)/ahead.o
	$(CXX) $(FLAGS) -I$(STAGE)/include/rngstreams/cxx -c classes.cpp -o $(OUT)/classes.o
	$(CXX) $(FLAGS) $(OLD_HEADER) -DSWAPPED -c classes.cpp -o $(OUT)/swapped.o
	$(CXX) $(FLAGS) $(OLD_HEADER) -c $(OUT)/RngStream.cpp -o $(OUT)/RngStream.o
	$(COMPILE) bench.c devices.c generators.c mkl.c singles.c timing.c ways.c \
	  $(addprefix $(OUT)/,classes.o swapped.o RngStream.o ahead.o way_*.o renamed.so) \
	  $(OURS) $(MKL) $(OPENCL) $(GSL) -lstdc++ -ldl -pthread -o $(OUT)/bench
