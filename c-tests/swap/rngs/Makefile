CFLAGS = -std=c89 -Wall -Wextra -pedantic -Werror

model: main.c rngs.c
	$(CC) $(CFLAGS) -o $@ main.c rngs.c $(LDLIBS)
