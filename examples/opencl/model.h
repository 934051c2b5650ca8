/* The inventory model of ../c/inventory.c, for the kernel and for the host alike. The includer
 * defines Stream, uniform(g), Table and invert(table, u). */

enum { DAYS = 200 };

/* A run's profit in tenths, so that no sum rounds. */
static int profit(Stream *demands, Stream *deliveries, Table poisson, int low, int full)
{
    int stock = full, total = 0;
    for (int day = 0; day < DAYS; day++) {
        const int demand = (int)invert(poisson, uniform(demands));
        const int sold = demand < stock ? demand : stock;
        stock -= sold;
        total += 20 * sold - stock;
        if (stock < low && uniform(deliveries) < 0.95) {
            total -= 10 * (10 + full - stock);
            stock = full;
        }
    }
    return total;
}

/* The grid of (s, S) policies. */
enum { LOWS = 4, FULLS = 5, RUNS = 512 };
static int low_of(int policy) { return 60 + 25 * (policy / FULLS); }
static int full_of(int policy) { return 140 + 25 * (policy % FULLS); }
