namespace TagGen.Engine;

/// <summary>Writes what stands around the items of one stream.</summary>
internal class ItemJoiner
{
    /// <summary>How many items have been written.</summary>
    public long Count { get; set; }

    public virtual void Begin(ref Output output)
    {
    }

    public virtual void BeforeItem(ref Output output)
    {
    }

    public virtual void AfterItem(ref Output output)
    {
    }

    public virtual void End(ref Output output)
    {
    }
}
