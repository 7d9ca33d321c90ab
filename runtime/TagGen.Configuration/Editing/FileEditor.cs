namespace TagGen.Editing;

/// <summary>
/// What a format has to know to edit one file. A file that an editor gets has been loaded, so it is well-formed. The result is
/// loaded again before it is stored, so an editor need not foresee every way in which an edit can go wrong.
/// </summary>
internal abstract class FileEditor(SourceText source)
{
    /// <summary>Whether an element's index is written out, so that a list can grow and shrink only at its end.</summary>
    public virtual bool SpellsIndexes => false;

    /// <summary>Whether a list is all that has one name, often a single value, and the order of names may matter.</summary>
    public virtual bool GroupsByName => false;

    public SourceText Source => source;

    /// <summary>Finds the values in the file, or in another text of its format.</summary>
    public abstract SyntaxValue Outline(SourceText text);

    /// <summary>What is the same in all spellings of a key that a reader may take for one member.</summary>
    public virtual string Folded(string key) => key.ToUpperInvariant();

    /// <summary>
    /// Brings a value of the file, and what it was read as, into the same shape where the format lets them differ.
    /// </summary>
    public virtual (SyntaxValue File, SyntaxValue? Old) Reconcile(SyntaxValue file, SyntaxValue? old) => (file, old);

    /// <summary>Whether a container can become the wanted one by changes to its entries.</summary>
    public virtual bool CanEditInside(SyntaxValue file, SyntaxValue wanted) => true;

    /// <summary>Writes another value in place of one. False means that its entry has to be removed and added anew.</summary>
    public abstract bool TryReplace(SyntaxValue file, SyntaxValue wanted);

    /// <summary>Removes and adds entries. It comes after all edits inside those that stay.</summary>
    public abstract void Rearrange(SyntaxValue container, Rearrangement change);
}
