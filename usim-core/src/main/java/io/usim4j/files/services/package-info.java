/** The values of the files that configure a service: warnings, data off, television, ACDC, SNPN and MCS. */
@NullMarked
package io.usim4j.files.services;

import org.jspecify.annotations.NullMarked;
