package com.ergolink.web.listen;

import com.ergolink.api.RefusedException;
import com.ergolink.api.serve.DashboardOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.CertificateParsingException;
import java.security.cert.X509Certificate;
import java.security.spec.PKCS8EncodedKeySpec;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The server's certificate and key, read from PEM files and checked before anything listens. */
public final class ServerCertificate {
    private static final int MAX_BYTES = 1_000_000;
    private static final int DNS_NAME = 2;
    private static final int IP_ADDRESS = 7;

    private final List<X509Certificate> chain;
    private final PrivateKey key;

    public ServerCertificate(DashboardOptions.Tls files, Instant now) {
        chain = readChain(files.certificate());
        Instant end = chain.get(0).getNotAfter().toInstant();
        if (end.isBefore(now)) {
            throw new RefusedException(
                    "the certificate in " + files.certificate() + " ran out on " + end + ": renew it");
        }
        key = readKey(files.key(), chain.get(0));
    }

    /** The names and IPv4 addresses that it is for. */
    public List<String> names() {
        try {
            Collection<List<?>> names = chain.get(0).getSubjectAlternativeNames();
            return Stream.ofNullable(names)
                    .flatMap(Collection::stream)
                    .filter(name -> name.get(0) instanceof Integer type && (type == DNS_NAME || type == IP_ADDRESS))
                    .map(name -> String.valueOf(name.get(1)))
                    .filter(name -> !name.contains(":"))
                    .toList();
        } catch (CertificateParsingException e) {
            return List.of();
        }
    }

    /** Writes both as PKCS #12, which is what Jetty reads. */
    void store(Path file, String password) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(null, null);
            store.setKeyEntry("server", key, password.toCharArray(), chain.toArray(X509Certificate[]::new));
            store.store(out, password.toCharArray());
        } catch (GeneralSecurityException e) {
            throw new RefusedException("the TLS certificate is unfit: " + e.getMessage(), e);
        }
    }

    private static List<X509Certificate> readChain(Path file) {
        String cure = file + " holds no certificate: give --tls-cert a PEM file with BEGIN CERTIFICATE in it";
        List<X509Certificate> chain = new ArrayList<>();
        try {
            for (byte[] block : blocks(file, "CERTIFICATE")) {
                chain.add((X509Certificate)
                        CertificateFactory.getInstance("X.509").generateCertificate(new ByteArrayInputStream(block)));
            }
        } catch (CertificateException e) {
            throw new RefusedException(cure, e);
        }
        if (chain.isEmpty()) {
            throw new RefusedException(cure);
        }
        return chain;
    }

    private static PrivateKey readKey(Path file, X509Certificate certificate) {
        byte[] encoded = blocks(file, "PRIVATE KEY").stream()
                .findFirst()
                .orElseThrow(() -> new RefusedException(file + " holds no plain BEGIN PRIVATE KEY: convert a key with"
                        + " 'openssl pkey -in OLD -out NEW', and give that to --tls-key"));
        String cure = "the key in " + file + " does not belong to the certificate: give the one that it was made with";
        String algorithm = certificate.getPublicKey().getAlgorithm();
        try {
            PrivateKey key = KeyFactory.getInstance(algorithm).generatePrivate(new PKCS8EncodedKeySpec(encoded));
            Signature signature = Signature.getInstance(
                    switch (algorithm) {
                        case "RSA" -> "SHA256withRSA";
                        case "EC" -> "SHA256withECDSA";
                        default -> algorithm;
                    });
            signature.initSign(key);
            byte[] signed = signature.sign();
            signature.initVerify(certificate.getPublicKey());
            if (!signature.verify(signed)) {
                throw new RefusedException(cure);
            }
            return key;
        } catch (GeneralSecurityException e) {
            throw new RefusedException(cure, e);
        }
    }

    private static List<byte[]> blocks(Path file, String label) {
        try (InputStream in = Files.newInputStream(file)) {
            return Pattern.compile("-----BEGIN " + label + "-----([A-Za-z0-9+/=\\s]+)-----END")
                    .matcher(new String(in.readNBytes(MAX_BYTES), StandardCharsets.ISO_8859_1))
                    .results()
                    .map(block -> Base64.getMimeDecoder().decode(block.group(1)))
                    .toList();
        } catch (IOException e) {
            throw new RefusedException("cannot read " + file + ": check its path and permissions", e);
        } catch (IllegalArgumentException e) {
            throw new RefusedException(file + " is a damaged PEM file: copy it again", e);
        }
    }
}
