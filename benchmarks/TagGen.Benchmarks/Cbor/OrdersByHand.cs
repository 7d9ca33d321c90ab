using System.Buffers;
using System.Formats.Cbor;
using System.Globalization;

namespace TagGen.Benchmarks;

/// <summary>
/// Orders as a careful programmer would write and read them with System.Formats.Cbor: one writer and one reader that are reused,
/// keys in any order without a string for each, and unknown keys skipped.
/// </summary>
internal sealed class OrdersByHand
{
    private readonly CborWriter writer = new(CborConformanceMode.Lax);
    private readonly CborReader reader = new(default, CborConformanceMode.Lax);
    private readonly char[] text = new char[64];

    public void Encode(IBufferWriter<byte> output, Order order)
    {
        writer.Reset();
        Write(order);
        output.Advance(writer.Encode(output.GetSpan(writer.BytesWritten)));
    }

    public void Encode(IBufferWriter<byte> output, List<Order> orders)
    {
        writer.Reset();
        writer.WriteStartArray(orders.Count);
        foreach (Order order in orders)
            Write(order);

        writer.WriteEndArray();
        output.Advance(writer.Encode(output.GetSpan(writer.BytesWritten)));
    }

    public Order Decode(byte[] input)
    {
        reader.Reset(input);
        return ReadOrder();
    }

    public List<Order> DecodeList(byte[] input)
    {
        reader.Reset(input);
        return ReadList(static self => self.ReadOrder());
    }

    private void Write(Order order)
    {
        writer.WriteStartMap(11);
        writer.WriteTextString("id");
        writer.WriteInt64(order.Id);
        writer.WriteTextString("customerId");
        WriteText(order.CustomerId, "D");
        writer.WriteTextString("number");
        writer.WriteTextString(order.Number);
        writer.WriteTextString("placedAt");
        writer.WriteTag(CborTag.DateTimeString);
        WriteText(order.PlacedAt, "O");
        writer.WriteTextString("status");
        writer.WriteInt32((int)order.Status);
        writer.WriteTextString("isGift");
        writer.WriteBoolean(order.IsGift);
        writer.WriteTextString("currency");
        writer.WriteTextString(order.Currency);
        writer.WriteTextString("total");
        WriteMoney(order.Total);
        writer.WriteTextString("email");
        writer.WriteTextString(order.Email);
        writer.WriteTextString("shipTo");
        Write(order.ShipTo);
        writer.WriteTextString("lines");
        writer.WriteStartArray(order.Lines.Count);
        foreach (OrderLine line in order.Lines)
            Write(line);

        writer.WriteEndArray();
        writer.WriteEndMap();
    }

    private void Write(PostalAddress address)
    {
        writer.WriteStartMap(5);
        writer.WriteTextString("name");
        writer.WriteTextString(address.Name);
        writer.WriteTextString("street");
        writer.WriteTextString(address.Street);
        writer.WriteTextString("city");
        writer.WriteTextString(address.City);
        writer.WriteTextString("postalCode");
        writer.WriteTextString(address.PostalCode);
        writer.WriteTextString("country");
        writer.WriteTextString(address.Country);
        writer.WriteEndMap();
    }

    private void Write(OrderLine line)
    {
        writer.WriteStartMap(5);
        writer.WriteTextString("sku");
        writer.WriteTextString(line.Sku);
        writer.WriteTextString("title");
        writer.WriteTextString(line.Title);
        writer.WriteTextString("quantity");
        writer.WriteInt32(line.Quantity);
        writer.WriteTextString("unitPrice");
        WriteMoney(line.UnitPrice);
        writer.WriteTextString("weight");
        writer.WriteDouble(line.Weight);
        writer.WriteEndMap();
    }

    private void WriteText<T>(T value, string format)
        where T : ISpanFormattable
    {
        value.TryFormat(text, out int length, format, CultureInfo.InvariantCulture);
        writer.WriteTextString(text.AsSpan(0, length));
    }

    private void WriteMoney(decimal amount)
    {
        if (amount.Scale == 0)
            writer.WriteInt64((long)amount);
        else
            writer.WriteDecimal(amount);
    }

    private Order ReadOrder()
    {
        var order = new Order();
        for (int left = reader.ReadStartMap()!.Value; left > 0; left--)
        {
            ReadOnlySpan<byte> key = reader.ReadDefiniteLengthTextStringBytes().Span;
            if (key.SequenceEqual("id"u8))
                order.Id = reader.ReadInt64();
            else if (key.SequenceEqual("customerId"u8))
                order.CustomerId = Guid.Parse(reader.ReadDefiniteLengthTextStringBytes().Span);
            else if (key.SequenceEqual("number"u8))
                order.Number = reader.ReadTextString();
            else if (key.SequenceEqual("placedAt"u8))
                order.PlacedAt = reader.ReadDateTimeOffset();
            else if (key.SequenceEqual("status"u8))
                order.Status = (OrderStatus)reader.ReadInt32();
            else if (key.SequenceEqual("isGift"u8))
                order.IsGift = reader.ReadBoolean();
            else if (key.SequenceEqual("currency"u8))
                order.Currency = reader.ReadTextString();
            else if (key.SequenceEqual("total"u8))
                order.Total = ReadMoney();
            else if (key.SequenceEqual("email"u8))
                order.Email = reader.ReadTextString();
            else if (key.SequenceEqual("shipTo"u8))
                order.ShipTo = ReadPostalAddress();
            else if (key.SequenceEqual("lines"u8))
                order.Lines = ReadList(static self => self.ReadOrderLine());
            else
                reader.SkipValue();
        }

        reader.ReadEndMap();
        return order;
    }

    private PostalAddress ReadPostalAddress()
    {
        var address = new PostalAddress();
        for (int left = reader.ReadStartMap()!.Value; left > 0; left--)
        {
            ReadOnlySpan<byte> key = reader.ReadDefiniteLengthTextStringBytes().Span;
            if (key.SequenceEqual("name"u8))
                address.Name = reader.ReadTextString();
            else if (key.SequenceEqual("street"u8))
                address.Street = reader.ReadTextString();
            else if (key.SequenceEqual("city"u8))
                address.City = reader.ReadTextString();
            else if (key.SequenceEqual("postalCode"u8))
                address.PostalCode = reader.ReadTextString();
            else if (key.SequenceEqual("country"u8))
                address.Country = reader.ReadTextString();
            else
                reader.SkipValue();
        }

        reader.ReadEndMap();
        return address;
    }

    private OrderLine ReadOrderLine()
    {
        var line = new OrderLine();
        for (int left = reader.ReadStartMap()!.Value; left > 0; left--)
        {
            ReadOnlySpan<byte> key = reader.ReadDefiniteLengthTextStringBytes().Span;
            if (key.SequenceEqual("sku"u8))
                line.Sku = reader.ReadTextString();
            else if (key.SequenceEqual("title"u8))
                line.Title = reader.ReadTextString();
            else if (key.SequenceEqual("quantity"u8))
                line.Quantity = reader.ReadInt32();
            else if (key.SequenceEqual("unitPrice"u8))
                line.UnitPrice = ReadMoney();
            else if (key.SequenceEqual("weight"u8))
                line.Weight = reader.ReadDouble();
            else
                reader.SkipValue();
        }

        reader.ReadEndMap();
        return line;
    }

    private decimal ReadMoney() => reader.PeekState() == CborReaderState.Tag ? reader.ReadDecimal() : reader.ReadInt64();

    private List<T> ReadList<T>(Func<OrdersByHand, T> read)
    {
        int count = reader.ReadStartArray()!.Value;
        var items = new List<T>(count);
        while (items.Count < count)
            items.Add(read(this));

        reader.ReadEndArray();
        return items;
    }
}
