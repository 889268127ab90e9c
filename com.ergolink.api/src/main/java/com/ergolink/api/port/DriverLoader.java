package com.ergolink.api.port;

import com.ergolink.api.Drivers;
import com.ergolink.api.Registration;
import java.nio.file.Path;
import org.osgi.annotation.versioning.ProviderType;

/** Installs the bundles of a folder, for {@link Drivers#watch}. A service, which a host that installs its own may omit. */
@ProviderType
public interface DriverLoader {
    /** See {@link Drivers#watch}. */
    Registration watch(Path folder);
}
