// The class: classic draws, a standard algorithm and a fill.
#include "RngStream.h"
#include <algorithm>
#include <iostream>
#include <vector>

int main()
{
    RngStream dice("dice"), cards("cards");
    std::cout << "dice:";
    for (int i = 0; i < 5; i++)
        std::cout << ' ' << dice.RandInt(1, 6);

    // The same five draws again, in one call.
    std::vector<double> u(5);
    dice.ResetStartStream();
    dice.FillU01(u.data(), u.size());
    std::cout << "\nfirst uniform: " << u[0] << '\n';

    // The order depends on the standard library as well as on the stream.
    std::vector<char> hand = {'A', 'K', 'Q', 'J'};
    std::shuffle(hand.begin(), hand.end(), cards);
    std::cout << "top card: " << hand[0] << '\n';
}
