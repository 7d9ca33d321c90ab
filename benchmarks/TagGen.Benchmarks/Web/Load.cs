using System.Buffers.Text;
using System.Diagnostics;
using System.Net.Sockets;
using System.Text;

namespace TagGen.Benchmarks;

/// <summary>
/// Asks for one address again and again. It uses bare sockets, so that the client takes little of the processor.
/// </summary>
internal static class Load
{
    private const int Connections = 8;

    public static async Task<double> RequestsPerSecondAsync(Uri address, TimeSpan duration)
    {
        long start = Stopwatch.GetTimestamp();
        int[] counts = await Task.WhenAll(Enumerable.Range(0, Connections).Select(_ => RepeatAsync(address, start, duration)));
        return counts.Sum() / Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    private static async Task<int> RepeatAsync(Uri address, long start, TimeSpan duration)
    {
        byte[] request =
            Encoding.ASCII.GetBytes($"GET {address.AbsolutePath} HTTP/1.1\r\nHost: localhost\r\nAccept: */*\r\n\r\n");
        byte[] reply = new byte[1 << 17];
        using var socket = new Socket(SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };
        await socket.ConnectAsync(address.Host, address.Port);
        int count = 0;
        for (; Stopwatch.GetElapsedTime(start) < duration; count++)
        {
            await socket.SendAsync(request);
            for (int length = 0; !IsWhole(reply.AsSpan(0, length));)
            {
                int received = await socket.ReceiveAsync(reply.AsMemory(length));
                length += received > 0 ? received : throw new IOException("The reply is too long, or the server has gone.");
            }
        }

        return count;
    }

    private static bool IsWhole(ReadOnlySpan<byte> reply)
    {
        int end = reply.IndexOf("\r\n\r\n"u8);
        if (end < 0)
            return false;
        if (!reply.StartsWith("HTTP/1.1 200"u8))
            throw new IOException("The server refused a request.");

        ReadOnlySpan<byte> header = "Content-Length: "u8;
        int position = reply[..end].IndexOf(header);
        return position >= 0 && Utf8Parser.TryParse(reply[(position + header.Length)..], out int length, out _)
            ? reply.Length == end + 4 + length
            : reply.EndsWith("\r\n0\r\n\r\n"u8);
    }
}
