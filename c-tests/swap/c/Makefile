CFLAGS = -std=c89 -Wall -Wextra -pedantic -Werror

model: main.o RngStream.o
	$(CC) $(LDFLAGS) -o $@ main.o RngStream.o $(LDLIBS)
