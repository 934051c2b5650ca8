MAIN = "RngStream.h"
PART = "RngStream.h"
CXXFLAGS = -std=c++98 -Wall -Wextra -pedantic -Werror $(LEVEL)

model: main.o part.o RngStream.o
	$(CXX) -o $@ main.o part.o RngStream.o $(LDLIBS)

main.o: CPPFLAGS += -DHEADER='$(MAIN)'
part.o: CPPFLAGS += -DHEADER='$(PART)'
