// The class: single draws, a fill and a shuffle.
#include "RngStream.h"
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

    // Unlike std::shuffle, this gives the same order under every standard library.
    std::vector<char> hand = {'A', 'K', 'Q', 'J'};
    cards.Shuffle(hand.begin(), hand.end());
    std::cout << "top card: " << hand[0] << '\n';
}
