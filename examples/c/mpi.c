/* The same bits on any number of ranks: mpicc mpi.c -lrngstreams -lm && mpirun -n 5 ./a.out */
#include "option.h"
#include <mpi.h>
#include <stdio.h>

enum { BATCHES = 64 };

int main(int argc, char **argv)
{
    double mine[BATCHES] = {0}, prices[BATCHES], sum = 0;
    int rank, ranks;
    MPI_Init(&argc, &argv);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &ranks);

    /* The substream belongs to the batch, not to the rank. */
    RngStream g = RngStream_CreateStreamAt("returns", NULL, 0);
    for (int batch = rank; batch < BATCHES; batch += ranks) {
        RngStream_ResetSubstreamAt(g, batch);
        mine[batch] = batch_price(g);
    }
    RngStream_DeleteStream(&g);

    /* Each element is one price plus zeros, which is exact in any order. */
    MPI_Reduce(mine, prices, BATCHES, MPI_DOUBLE, MPI_SUM, 0, MPI_COMM_WORLD);
    if (rank == 0) {
        for (int batch = 0; batch < BATCHES; batch++)
            sum += prices[batch];
        printf("price %.17g\n", sum / BATCHES);
    }
    MPI_Finalize();
    return 0;
}
