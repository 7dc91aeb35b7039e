package io.usim4j.files;

import io.usim4j.codec.Bytes;

/** The files of DF_MMSS (TS 31.102 4.6). */
public final class MmssFiles {
    static final Directory DF = Directory.MMSS;

    /** The same as {@link UsimFiles#MLPL}. */
    public static final TransparentEf<Bytes> MLPL = UsimFiles.MLPL;
    /** The same as {@link UsimFiles#MSPL}. */
    public static final TransparentEf<Bytes> MSPL = UsimFiles.MSPL;
    /** The same as {@link UsimFiles#MMSSMODE}. */
    public static final TransparentEf<Bytes> MMSSMODE = UsimFiles.MMSSMODE;

    private MmssFiles() {}
}
