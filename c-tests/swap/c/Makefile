CFLAGS = -std=c89 -Wall -Wextra -pedantic -Werror

model: main.o RngStream.o
	$(CC) -o $@ main.o RngStream.o $(LDLIBS)
