using System.Numerics;

namespace TagGen.Features.StringFormats;

/// <summary>The hash that Ethereum uses. It pads differently from SHA3-256, so the platform's hash cannot stand in.</summary>
internal static class Keccak256
{
    private const int BlockLength = 136;
    private const int Rounds = 24;

    /// <summary>Hashes a message of fewer than 136 bytes into 32.</summary>
    public static void HashOneBlock(ReadOnlySpan<byte> message, Span<byte> hash)
    {
        Span<ulong> lanes = stackalloc ulong[25];
        lanes.Clear();
        for (int i = 0; i < message.Length; i++)
            Absorb(lanes, i, message[i]);
        Absorb(lanes, message.Length, 0x01);
        Absorb(lanes, BlockLength - 1, 0x80);

        byte shiftRegister = 1;
        for (int round = 0; round < Rounds; round++)
        {
            MixColumns(lanes);
            RotateAndMove(lanes);
            MixRows(lanes);
            lanes[0] ^= NextRoundConstant(ref shiftRegister);
        }

        for (int i = 0; i < hash.Length; i++)
            hash[i] = (byte)(lanes[i / 8] >> (i % 8 * 8));
    }

    private static void Absorb(Span<ulong> lanes, int position, byte value) =>
        lanes[position / 8] ^= (ulong)value << (position % 8 * 8);

    // Theta in FIPS 202.
    private static void MixColumns(Span<ulong> lanes)
    {
        Span<ulong> parity = stackalloc ulong[5];
        for (int x = 0; x < 5; x++)
            parity[x] = lanes[x] ^ lanes[x + 5] ^ lanes[x + 10] ^ lanes[x + 15] ^ lanes[x + 20];
        for (int i = 0; i < lanes.Length; i++)
            lanes[i] ^= parity[(i + 4) % 5] ^ BitOperations.RotateLeft(parity[(i + 1) % 5], 1);
    }

    // Rho and pi, which visit the lanes in the same order.
    private static void RotateAndMove(Span<ulong> lanes)
    {
        int x = 1;
        int y = 0;
        ulong moving = lanes[1];
        for (int step = 1; step < lanes.Length; step++)
        {
            (x, y) = (y, ((2 * x) + (3 * y)) % 5);
            ulong displaced = lanes[x + (5 * y)];
            lanes[x + (5 * y)] = BitOperations.RotateLeft(moving, step * (step + 1) / 2 % 64);
            moving = displaced;
        }
    }

    // Chi.
    private static void MixRows(Span<ulong> lanes)
    {
        Span<ulong> row = stackalloc ulong[5];
        for (int start = 0; start < lanes.Length; start += 5)
        {
            lanes.Slice(start, 5).CopyTo(row);
            for (int x = 0; x < 5; x++)
                lanes[start + x] ^= ~row[(x + 1) % 5] & row[(x + 2) % 5];
        }
    }

    // Iota.
    private static ulong NextRoundConstant(ref byte shiftRegister)
    {
        ulong constant = 0;
        for (int bit = 0; bit < 7; bit++)
        {
            constant |= (ulong)(shiftRegister & 1) << ((1 << bit) - 1);
            shiftRegister = (byte)((shiftRegister << 1) ^ (shiftRegister >= 0x80 ? 0x71 : 0));
        }

        return constant;
    }
}
