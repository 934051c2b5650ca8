# Run by `make bench` at the top, which sets STAGE and OUT.
COMPILE = $(CC) -O2 -Wall -Wextra -Werror -I$(STAGE)/include
OURS = -L$(STAGE)/lib -Wl,-rpath,$(STAGE)/lib -lrngstreams -lm
ifdef MKLROOT
MKL = -DWITH_MKL -isystem $(MKLROOT)/include -Wl,-rpath,$(MKLROOT)/lib $(firstword $(wildcard $(MKLROOT)/lib/libmkl_rt.so*))
endif

.PHONY: run build
run: build
	@cd $(OUT) && ./bench ./baseline.so $(OTHER) > results.md && cat results.md

build:
	@mkdir -p $(OUT)
	$(COMPILE) -shared -fPIC baseline.c -o $(OUT)/baseline.so
	$(COMPILE) ../examples/c/inventory.c $(OURS) -o $(OUT)/inventory
	$(COMPILE) ../examples/c/inventory.c $(OUT)/baseline.so $(OURS) -o $(OUT)/inventory-baseline
	$(COMPILE) bench.c timing.c $(OURS) $(MKL) -ldl -pthread -o $(OUT)/bench
