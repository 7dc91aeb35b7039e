package io.usim4j.phonebook;

/**
 * The room that a phone book has for one kind of field.
 *
 * @param perContact how many of them one contact can have; for an extension, how many records it could take
 * @param length the bytes in the longest, or for a number the digits in one record. A character takes one byte in the
 *     GSM alphabet, and up to two otherwise
 * @param capacity how many the whole phone book holds. Groups and labels count once, however many contacts use them
 * @param free how many more it can take
 */
public record FieldRoom(int perContact, int length, int capacity, int free) {}
