package io.usim4j.http;

import io.usim4j.codec.Bytes;
import io.usim4j.error.NetworkException;
import io.usim4j.gba.BootstrappingInfo;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/**
 * Reads the body of the BSF's 200 (TS 24.109 Annex C). Namespaces are ignored, as handsets ignore them. A DTD is
 * refused from the handler, because Android's parser has no feature to forbid one.
 */
final class BootstrappingXml extends DefaultHandler2 {
    private static final int MAX_DEPTH = 32;
    private static final String BTID = "/BootstrappingInfo/btid";
    private static final String LIFETIME = "/BootstrappingInfo/lifetime";
    private static final String CURRENT_TIME = "/BootstrappingInfo/Extension/currenttime";

    private final Deque<String> path = new ArrayDeque<>(List.of(""));
    private final StringBuilder text = new StringBuilder();
    private final Map<String, String> fields = new HashMap<>();

    private BootstrappingXml() {}

    static BootstrappingInfo parse(Bytes body) {
        int start = 0;
        while (start < body.length() && " \t\r\n".indexOf(body.get(start)) >= 0) {
            start++;
        }
        BootstrappingXml handler = new BootstrappingXml();
        try {
            XMLReader reader = SAXParserFactory.newInstance().newSAXParser().getXMLReader();
            reader.setProperty("http://xml.org/sax/properties/lexical-handler", handler);
            reader.setContentHandler(handler);
            reader.setErrorHandler(handler);
            reader.parse(
                    new InputSource(new ByteArrayInputStream(body.slice(start).toArray())));
            BootstrappingInfo info = BootstrappingInfo.of(handler.field(BTID), handler.field(LIFETIME));
            String currentTime = handler.fields.get(CURRENT_TIME);
            return currentTime == null ? info : info.withCurrentTime(currentTime);
        } catch (SAXException | IOException | IllegalArgumentException e) {
            throw new NetworkException(
                    NetworkException.Reason.MALFORMED,
                    "The BSF's answer is not a valid BootstrappingInfo document: "
                            + HeaderText.shown(String.valueOf(e.getMessage())),
                    e);
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("This platform has no XML parser", e);
        }
    }

    private String field(String name) throws SAXException {
        String value = fields.get(name);
        if (value == null) {
            throw new SAXException("it has no " + name);
        }
        return value;
    }

    @Override
    public void startDTD(String name, String publicId, String systemId) throws SAXException {
        throw new SAXException("a DTD is not allowed");
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes) throws SAXException {
        if (path.size() > MAX_DEPTH) {
            throw new SAXException("it is nested too deeply");
        }
        path.push(path.element() + "/" + name.substring(name.indexOf(':') + 1));
        text.setLength(0);
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        text.append(characters, start, length);
    }

    @Override
    public void endElement(String uri, String localName, String name) throws SAXException {
        String ended = path.pop();
        boolean wanted = List.of(BTID, LIFETIME, CURRENT_TIME).contains(ended);
        if (wanted && fields.put(ended, text.toString().trim()) != null) {
            throw new SAXException("it has " + ended + " twice");
        }
    }
}
