package com.ergolink.api.scheme;

import com.ergolink.api.PortSpec;
import com.ergolink.api.RefusedException;
import java.io.IOException;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * One kind of port address, such as {@code tcp://host:port}. Register it as a service, and users can name its ports
 * wherever they name a serial port. Of several with one name, the highest service ranking gets the ports opened next.
 *
 * <p>Any thread may call it. When the service is unregistered, its machines are stopped and its streams are closed
 * before that returns; the ports open again as soon as a scheme of the same name is there.
 */
@ConsumerType
public interface PortScheme {
    /** The name of the scheme that gets every address without {@code ://}. */
    String SERIAL = "serial";

    /** What stands before {@code ://}: lower-case letters, digits and dashes. */
    String name();

    /**
     * The ports that an address stands for now, which is usually one. It opens none of them, and does not wait.
     *
     * @throws RefusedException if the address is malformed, saying how to write it
     */
    List<Endpoint> resolve(PortSpec port);

    /** Whether the ports behind an address come and go. If so, it is resolved again a few times a second. */
    default boolean isPattern(PortSpec port) {
        return false;
    }

    /** The addresses that are probed when the user names no port. List none that a probe could disturb. */
    default List<String> list() throws IOException {
        return List.of();
    }
}
