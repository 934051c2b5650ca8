# Run by `make bench` at the top, which sets STAGE and OUT.
FLAGS = -O2 -Wall -Wextra -Werror
COMPILE = $(CC) $(FLAGS) -I$(STAGE)/include
OURS = -L$(STAGE)/lib -Wl,-rpath,$(STAGE)/lib -lrngstreams -lm
OLD_HEADER = -I../c-tests/swap/cxx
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
	@mkdir -p $(OUT) && cp device.cl $(OUT)
	$(COMPILE) -shared -fPIC baseline.c -o $(OUT)/baseline.so
	$(COMPILE) ../examples/c/inventory.c $(OURS) -o $(OUT)/inventory
	$(COMPILE) ../examples/c/inventory.c $(OUT)/baseline.so $(OURS) -o $(OUT)/inventory-baseline
	$(CXX) $(FLAGS) -I$(STAGE)/include/rngstreams/cxx -c classes.cpp -o $(OUT)/classes.o
	$(CXX) $(FLAGS) $(OLD_HEADER) -DSWAPPED -c classes.cpp -o $(OUT)/swapped.o
	$(CXX) $(FLAGS) $(OLD_HEADER) -c $(STAGE)/share/rngstreams/swap/RngStream.cpp -o $(OUT)/RngStream.o
	$(COMPILE) bench.c devices.c generators.c mkl.c singles.c timing.c $(OUT)/classes.o $(OUT)/swapped.o $(OUT)/RngStream.o \
	  $(OURS) $(MKL) $(OPENCL) $(GSL) -lstdc++ -ldl -pthread -o $(OUT)/bench
